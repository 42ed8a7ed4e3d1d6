using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Extending;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads <c>figures.custom</c>. Each has the style of <c>figures</c>, under its own keys.</summary>
internal sealed class CustomFigureReader(Fields figures, Language usual, References references, Catalogue known)
{
    private readonly HashSet<string> takenNames = new(Names.Comparer);

    public static KeySet Keys => field ??= new KeySet().With(BoxplotReader.Keys.All).With(FigureReader.StyleKeys);

    public List<CustomFigure> ReadAll(Inheritance merged)
    {
        var items = figures[FigureReader.Custom]?.Called("custom figure").Items(mayBeEmpty: true) ?? [];
        var withTrueTitles = items.Select(item => WithoutOutdatedTitles(item, merged));
        var current = withTrueTitles.Where(item => !merged.PrecedesReplacement(item.Node) || StillFits(item));
        return [.. current.Select(Read).OfType<CustomFigure>()];
    }

    /// <summary>For a figure that was written for other solvers or grids. Warns if it must be left out.</summary>
    private bool StillFits(Value item)
    {
        var fits = TryRead(item) is not null;
        if (!fits && references.AreComplete)
        {
            var name = Names.Quote(((item.Node as YamlMap)?.Find(BoxplotReader.Name.Name) as YamlScalar)?.Text ?? "");
            var cause = $"The custom figure {name} is left out: its solvers or scenarios were replaced.";
            item.Problems.Warn(item.Where, cause, "Give this manifest custom figures of its own, or 'custom: []'.");
        }

        return fits;
    }

    /// <summary>Titles go to panels by their order, so a base's would mislabel any other panels.</summary>
    private Value WithoutOutdatedTitles(Value item, Inheritance merged)
    {
        var titles = (item.Node as YamlMap)?.Find(BoxplotReader.PanelTitles.Name);
        if (titles is null || titles.Where.Source == merged.Files[0].Path || !references.AreComplete)
            return item;

        var untitled = item with { Node = ((YamlMap)item.Node).Without(BoxplotReader.PanelTitles.Name) };
        if (TryRead(untitled)?.Boxplot is not { } now || HasItsPanels(now, merged.AsOf(titles), merged))
            return item;

        var cause = $"The inherited panel_titles of {Names.Quote(now.Name)} are left out: its panels have changed.";
        item.Problems.Warn(titles.Where, cause, "Give the manifest that extends this one a figure of its own.");
        return untitled;
    }

    // A base need not be a whole study, and then only its grids can tell.
    private bool HasItsPanels(Boxplot now, Inheritance basis, Inheritance merged)
    {
        var ofBase = ManifestReader.TryRead(() => basis, known)?.Figures.Custom.Select(figure => figure.Boxplot);
        return ofBase?.FirstOrDefault(boxplot => boxplot.Name == now.Name) is { } then
            ? then.PanelValues.SequenceEqual(now.PanelValues)
            : basis.Grids is null || basis.Grids == merged.Grids;
    }

    private CustomFigure? TryRead(Value item)
    {
        var trial = item with { Problems = new ProblemList() };
        var figure = new CustomFigureReader(figures, usual, references, known).Read(trial);
        return trial.Problems.Count == 0 ? figure : null;
    }

    private CustomFigure? Read(Value item)
    {
        if (Fields.Of(item, Keys) is not { } own)
            return null;
        CheckName(own[BoxplotReader.Name]?.Scalar());
        var style = FigureReader.ReadStyle(own.Over(figures), usual, references);
        var shown = references.Scenarios.Where(scenario => references.AreComplete && style.Shows(scenario));
        var solvers = style.Solvers ?? SolverEntry.ComparedAmong(references.Solvers);
        var boxplot = BoxplotReader.Read(item, own, new StudyPart([.. shown], solvers));
        if (style.Solvers is not null && boxplot is { LeftOut.Count: > 0, Whole.Solvers.Count: > 0 })
            WarnOfLeftOut(item, boxplot);
        return new CustomFigure(boxplot, style);
    }

    private static void WarnOfLeftOut(Value item, Boxplot boxplot)
    {
        var solvers = string.Join(", ", boxplot.LeftOut.Select(solver => Names.Quote(solver.Family)).Distinct());
        var keys = string.Join(" and ", boxplot.Keys.OfType<SweptKey>().Select(key => key.Name));
        item.Problems.Warn(
            item.Where,
            $"The figure {Names.Quote(boxplot.Name)} leaves out {solvers}, for not sweeping {keys}.",
            $"List only solvers that sweep it, or remove {keys} from x and panels to give each variant a box.");
    }

    private void CheckName(TextValue? name)
    {
        if (name is null)
            return;
        var quoted = Names.Quote(name.Text);
        bool Begins(string prefix) => name.Text.StartsWith($"{prefix}-", StringComparison.OrdinalIgnoreCase);
        if (!Names.IsFolderName(name.Text) || name.Text.StartsWith('.'))
        {
            name.Refuse($"The name {quoted} cannot be a file's.", "Use letters, digits and dashes.");
        }
        else if (known.Figures.Contains(name.Text, Names.Comparer) || known.FigurePrefixes.Any(Begins))
        {
            var example = Names.Quote($"my-{name.Text}");
            name.Refuse($"The name {quoted} is kept for built-in figures.", $"Choose another, such as {example}.");
        }
        else if (!takenNames.Add(name.Text))
        {
            name.Refuse($"Two custom figures are named {quoted}, so they would share a file.", "Rename one of them.");
        }
    }
}
