using GridMaint.Experiments;
using GridMaint.Input.Manifests;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Extending;

/// <summary>
/// A manifest merged with those that it extends. Every value keeps the place where it was written,
/// so paths start from that file's folder and errors point into it.
/// </summary>
internal sealed class Inheritance
{
    public static readonly KeySet AddKeys = KeysThatCanGrow();

    private readonly List<ManifestFile> chain;
    private readonly ProblemList problems;
    private readonly HashSet<string> beforeReplacement;

    /// <param name="chain">The manifest itself, then its base, and so on.</param>
    /// <param name="problems">Where their faults are listed.</param>
    public Inheritance(List<ManifestFile> chain, ProblemList problems)
    {
        this.chain = chain;
        this.problems = problems;
        Files = chain.ConvertAll(manifest => manifest.File);
        var earlier = chain.SkipWhile(manifest => RemovalIn(manifest.Root) is null).Skip(1);
        beforeReplacement = [.. earlier.Select(manifest => manifest.File.Path)];

        var fromLastBase = chain.Select(manifest => manifest.Root).Reverse().ToList();
        Root = fromLastBase.Skip(1).Aggregate(WithoutAdditions(fromLastBase[0]), Extend);
    }

    /// <summary>The manifest itself, then its base, and so on.</summary>
    public IReadOnlyList<InputFile> Files { get; }

    /// <summary>All keys in force, without <c>extends</c> and <c>add</c>.</summary>
    public YamlNode Root { get; }

    /// <summary>Where the nearest manifest that replaces solvers or grids does so.</summary>
    public Location Replacement => chain.Select(manifest => RemovalIn(manifest.Root)).OfType<YamlNode>().First().Where;

    public YamlNode? Grids => (Root as YamlMap)?.Find(TopKeys.Grids.Name);

    /// <summary>The manifest that holds this value, as it is without those that extend it.</summary>
    public Inheritance AsOf(YamlNode value) =>
        new([.. chain.SkipWhile(manifest => manifest.File.Path != value.Where.Source)], new ProblemList());

    /// <summary>Whether the value was written for solvers or grids that a later manifest has replaced.</summary>
    public bool PrecedesReplacement(YamlNode value) => beforeReplacement.Contains(value.Where.Source);

    private static KeySet KeysThatCanGrow()
    {
        var keys = new KeySet();
        Key[] lists = [TopKeys.Solvers, TopKeys.Grids, TopKeys.Exclude, TopKeys.Claims];
        foreach (var key in lists.Concat([TopKeys.Titles, TopKeys.Figures, TopKeys.Tables]))
            keys.Add(key.Name, key.Description, key.Shape);
        return keys;
    }

    /// <summary>The base's keys that give way to one of these, though they have other names.</summary>
    private static IEnumerable<string> Displaced(YamlMap own)
    {
        // Each manifest has its own output folder.
        yield return TopKeys.Name.Name;
        if ((own.Find(TopKeys.Solvers.Name) ?? own.Find(TopKeys.Published.Name)) is not null)
            yield return TopKeys.Calibration.Name;
        if (own.Find(TopKeys.Grids.Name) is not null)
            yield return TopKeys.Exclude.Name;
        if (own.Find(TopKeys.Seed.Name) is not null)
            yield return TopKeys.Seeds.Name;
        if (own.Find(TopKeys.Seeds.Name) is null)
            yield break;
        yield return TopKeys.Seed.Name;
        yield return TopKeys.Runs.Name;
    }

    /// <summary>The key after which the base's claims, titles and published rows may name what is gone.</summary>
    private static YamlScalar? RemovalIn(YamlNode manifest)
    {
        var own = manifest as YamlMap;
        var added = own?.Find(TopKeys.Add.Name) as YamlMap;
        YamlScalar? KeyIn(YamlMap? map, Key key) => map?.Entries.FirstOrDefault(entry => entry.Name == key.Name)?.Key;

        return KeyIn(own, TopKeys.Grids) ?? KeyIn(own, TopKeys.Solvers)
            ?? KeyIn(own, TopKeys.Exclude) ?? KeyIn(added, TopKeys.Exclude);
    }

    private YamlMap Override(YamlMap inherited, YamlMap own)
    {
        var removed = own.Entries.Except(WithoutNulls(own).Entries);
        foreach (var idle in removed.Where(entry => inherited.Find(entry.Name) is null))
        {
            var cause = $"There is no inherited {Names.Quote(idle.Key.Text)} to remove.";
            problems.Warn(idle.Key.Where, cause, "Delete the line.");
        }

        return WithoutNulls(inherited.With(own.Entries));
    }

    // A key with nothing after it is more likely a slip than a wish, so null must be written out.
    private static YamlMap WithoutNulls(YamlMap map)
    {
        static bool IsNull(YamlNode node) => node is YamlScalar { Text: "", Span: { } span } && span.End > span.Start;
        return new YamlMap(map.Where, [.. map.Entries.Where(entry => !IsNull(entry.Value))]);
    }

    private YamlNode Append(string key, YamlNode earlier, YamlNode added)
    {
        if (key == TopKeys.Titles.Name || key == TopKeys.Figures.Name || key == TopKeys.Tables.Name)
            return earlier is YamlMap map && added is YamlMap more ? Override(map, more) : added;
        return new YamlList(added.Where, [.. earlier.AsItems(), .. added.AsItems()]);
    }

    private YamlNode WithoutAdditions(YamlNode lastBase)
    {
        if (lastBase is not YamlMap map || map.Find(TopKeys.Add.Name) is not { } added)
            return lastBase;
        const string Remedy = "Name a manifest under 'extends', or move these keys to the top.";
        problems.Add(added.Where, "There is nothing to add to.", Remedy);
        return map.Without(TopKeys.Add.Name);
    }

    private YamlNode Extend(YamlNode basis, YamlNode extending)
    {
        if (basis is not YamlMap inherited || extending is not YamlMap own)
            return basis;

        var kept = inherited.Without([.. Displaced(WithoutNulls(own))]);
        if (WithoutNulls(own).Find(TopKeys.Published.Name) is not null)
            kept = (YamlMap)kept.Changing(TopKeys.Caveat.Name, CaveatReader.WithoutPublishedPart);
        ReusedLabels.Warn(inherited, own, problems);
        var merged = Override(kept, own.Without(TopKeys.Extends.Name, TopKeys.Add.Name)) with { Where = own.Where };
        var added = own.Find(TopKeys.Add.Name);
        return added is null ? merged : WithAdditions(merged, new Value(TopKeys.Add.Name, added, problems));
    }

    private YamlMap WithAdditions(YamlMap merged, Value add)
    {
        if (Fields.Of(add, AddKeys) is null)
            return merged;
        var additions = ((YamlMap)add.Node).Entries.Where(entry => AddKeys.All.Any(key => key.Name == entry.Name));
        return merged.With(additions.Select(AfterInherited));

        YamlEntry AfterInherited(YamlEntry added) => merged.Find(added.Name) is { } inherited
            ? added with { Value = Append(added.Name, inherited, added.Value) }
            : added;
    }
}
