using GridMaint.Experiments;
using GridMaint.Input.Manifests;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Extending;

/// <summary>
/// A base's filters, claims, titles and colours may name solvers or scenarios that a later manifest has replaced.
/// This takes those parts out before they are read, so the readers can treat every unknown name as a mistake.
/// </summary>
/// <param name="merged">Tells which parts were written before the replacement.</param>
/// <param name="current">The solvers and scenarios that are left.</param>
/// <param name="problems">Warned of the parts that a user would miss.</param>
internal sealed class OutdatedParts(Inheritance merged, References current, ProblemList problems)
{
    private const string Where = "where";

    private readonly List<(string Name, string Silencer)> leftOut = [];

    public YamlMap RemoveFrom(YamlMap top, PublishedTable? published)
    {
        top = Change(top, TopKeys.Titles, titles => KeepNames(titles, TitleReader.Known(current)));
        top = Change(top, TopKeys.Fit, fit => IsOutdated(fit) ? KeepFit(fit, published) : fit);
        top = Change(top, TopKeys.Claims, claims => KeepItems(claims, KeepClaim));
        top = Change(top, TopKeys.Caveat, KeepCaveat);
        WarnOfLeftOut();
        top = Change(top, TopKeys.Tables, KeepTables);
        return Change(top, TopKeys.Figures, KeepFigures);
    }

    public YamlMap RemoveFromExclude(YamlMap top) => Change(top, TopKeys.Exclude, KeepFilters);

    /// <summary>Changes the value of a key, and removes the key if the answer is null.</summary>
    private static YamlMap Change(YamlMap map, Key key, Func<YamlNode, YamlNode?> keep)
    {
        if (map.Find(key.Name) is not { } value)
            return map;
        return keep(value) is { } kept ? (YamlMap)map.Changing(key.Name, _ => kept) : map.Without(key.Name);
    }

    private static bool IsUnknown(YamlNode name, IReadOnlyList<string> known) =>
        name is YamlScalar { Text: not "" } written && Names.Match(written.Text, known) is null;

    private static Value OnTrial(YamlNode filter) => new("filter", filter, new ProblemList());

    private bool IsOutdated(YamlNode node) => merged.PrecedesReplacement(node);

    private YamlNode KeepItems(YamlNode list, Func<YamlNode, YamlNode?> keepOutdated)
    {
        var kept = list.AsItems().Select(item => IsOutdated(item) ? keepOutdated(item) : item).OfType<YamlNode>();
        List<YamlNode> items = [.. kept];
        return items.SequenceEqual(list.AsItems()) ? list : new YamlList(list.Where, items);
    }

    private YamlNode KeepNames(YamlNode node, IReadOnlyList<string> known)
    {
        bool IsGone(YamlEntry entry) => IsOutdated(entry.Key) && IsUnknown(entry.Key, known);
        return node is YamlMap map ? new YamlMap(map.Where, [.. map.Entries.Where(entry => !IsGone(entry))]) : node;
    }

    private YamlNode KeepFigures(YamlNode node)
    {
        if (node is not YamlMap figures)
            return node;
        figures = Change(figures, FigureReader.Highlight, KeepFilters);
        figures = Change(figures, FigureReader.Where, KeepShown);
        figures = Change(figures, FigureReader.Solvers, labels => KeepShownSolvers(labels, TopKeys.Figures));
        figures = Change(figures, FigureReader.Custom, list => KeepItems(list, KeepCustom));
        return Change(figures, FigureReader.Colors, colors => KeepNames(colors, current.Labels));
    }

    // Its reader leaves it out if it has nothing left to show.
    private YamlNode KeepCustom(YamlNode figure) =>
        figure.Changing(FigureReader.Colors.Name, colors => KeepNames(colors, current.Labels));

    private YamlNode KeepTables(YamlNode node) => node is YamlMap tables
        ? Change(tables, TableSettingsReader.Solvers, labels => KeepShownSolvers(labels, TopKeys.Tables))
        : node;

    private YamlNode? KeepShown(YamlNode filters) =>
        UnlessEmptied(filters, KeepFilters(filters), "figures.where matches no scenario, so figures show all");

    private YamlNode? KeepShownSolvers(YamlNode labels, Key part)
    {
        var kept = KeepItems(labels, label => IsUnknown(label, current.Labels) ? null : label);
        return UnlessEmptied(labels, kept, $"{part.Name}.solvers names no solver, so {part.Name} show all");
    }

    /// <summary>What is kept of a choice of what to show. Null, with a warning, if nothing is left.</summary>
    private YamlNode? UnlessEmptied(YamlNode written, YamlNode kept, string cause)
    {
        if (kept.AsItems().Count > 0 || !IsOutdated(written))
            return kept;
        Warn(merged.Replacement, $"The inherited {cause}.", "Give this manifest its own.");
        return null;
    }

    private YamlNode? KeepFit(YamlNode fit, PublishedTable? published)
    {
        var kept = WithCurrentWhere(fit, KeepFilter);
        var rows = (kept as YamlMap)?.Find(Where) is { } filter ? current.Select(OnTrial(filter)) : current.Scenarios;
        return FitReader.HasMeansToFit(rows, published, current) ? kept : null;
    }

    private YamlNode? KeepClaim(YamlNode claim)
    {
        var labels = ClaimReader.LabelKeys.SelectMany(key => (claim as YamlMap)?.Find(key.Name)?.AsItems() ?? []);
        var kept = WithCurrentWhere(
            claim, where => where.AsItems().Any(filter => KeepFilter(filter) is not null) ? KeepFilters(where) : null);
        if (kept is not null && !labels.Any(label => IsUnknown(label, current.Labels)))
            return kept;

        var text = (claim as YamlMap)?.Find(ClaimReader.Text.Name);
        var english = text is null ? null : ProseReader.Text(OnTrial(text))?.English;
        leftOut.Add(($"the claim {Names.Quote(english ?? "")}", "'claims: []'"));
        return null;
    }

    // A caveat speaks of the networks that it was written for.
    private YamlNode? KeepCaveat(YamlNode caveat)
    {
        var grids = IsOutdated(caveat) ? merged.AsOf(caveat).Grids?.AsItems() ?? [] : [];
        var networks = grids.SelectMany(grid => (grid as YamlMap)?.Find(GridKeys.OfGrid.Network.Name)?.AsItems() ?? []);
        if (!networks.Any() || networks.Any(IsStillStudied))
            return caveat;

        leftOut.Add(("the caveat", "'caveat: null'"));
        return null;
    }

    private bool IsStillStudied(YamlNode network)
    {
        var studied = current.Scenarios.Select(scenario => scenario.Network).Distinct();
        if (GeneratedNetworks.IsMeantBy(OnTrial(network)))
            return studied.Any(each => each.SizeGroup is not null);

        var paths = network.Scalars().Select(word => OnTrial(word).Scalar()?.Path()).OfType<string>();
        var names = paths.Select(path => new NetworkSource(path, new Dictionary<string, string>()).DefaultName);
        return names.Intersect(studied.Select(each => each.Original ?? each.Name), Names.Comparer).Any();
    }

    /// <summary>A claim or a fit. Null if none of its scenarios is left.</summary>
    private static YamlNode? WithCurrentWhere(YamlNode part, Func<YamlNode, YamlNode?> keep)
    {
        if ((part as YamlMap)?.Find(Where) is not { } where)
            return part;

        return keep(where) is { } kept ? part.Changing(Where, _ => kept) : null;
    }

    private YamlNode KeepFilters(YamlNode filters) => KeepItems(filters, KeepFilter);

    /// <summary>Without the networks that are gone. A malformed filter stays, so that its reader reports it.</summary>
    private YamlNode? KeepFilter(YamlNode filter)
    {
        var network = GridKeys.OfFilter.Network.Name;
        if ((filter as YamlMap)?.Find(network)?.AsItems() is [_, ..] names)
        {
            var left = names.Where(name => !IsUnknown(name, current.NetworkNames)).ToList();
            if (left.Count == 0)
                return null;
            if (left.Count < names.Count)
                filter = filter.Changing(network, list => new YamlList(list.Where, left));
        }

        var trial = OnTrial(filter);
        return current.Select(trial).Count > 0 || trial.Problems.Count > 0 ? filter : null;
    }

    private void WarnOfLeftOut()
    {
        if (leftOut.Count == 0)
            return;

        var names = string.Join("; ", leftOut.Select(part => part.Name));
        var silencers = string.Join(" and ", leftOut.Select(part => part.Silencer).Distinct());
        var cause = $"Left out of the base, for solvers or scenarios that are gone: {names}.";
        Warn(merged.Replacement, cause, $"Give this manifest its own, or write {silencers}.");
    }

    private void Warn(Location where, string cause, string remedy)
    {
        if (current.AreComplete)
            problems.Warn(where, cause, remedy);
    }
}
