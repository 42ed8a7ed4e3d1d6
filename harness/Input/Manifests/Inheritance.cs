using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>
/// A manifest merged with those that it extends. Every value keeps the place where it was written,
/// so paths start from that file's folder and errors point into it.
/// </summary>
internal sealed class Inheritance
{
    public static readonly KeySet AddKeys = KeysThatCanGrow();

    private readonly ProblemList problems;
    private readonly string? release;
    private readonly List<InputFile> files = [];
    private int depthOfLatestReplacement = int.MaxValue;

    /// <param name="path">Of the manifest.</param>
    /// <param name="problems">Where its faults are listed.</param>
    /// <param name="release">The earlier release whose shipped manifests stand in for today's, if any.</param>
    /// <exception cref="InputException">
    /// A file is missing or unreadable, or the files extend each other in a circle.
    /// </exception>
    public Inheritance(string path, ProblemList problems, string? release = null)
    {
        this.problems = problems;
        this.release = release;
        Root = Load(path);
    }

    /// <summary>The manifest itself, then its base, and so on.</summary>
    public IReadOnlyList<InputFile> Files => files;

    /// <summary>All keys in force, without <c>extends</c> and <c>add</c>.</summary>
    public YamlNode Root { get; }

    /// <summary>Whether the value was written for solvers or grids that a later manifest has replaced.</summary>
    public bool IsOutdated(Value value) =>
        files.FindIndex(file => file.Path == value.Where.Source) > depthOfLatestReplacement;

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
        if (own.Find(TopKeys.Solvers.Name) is not null)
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

    /// <summary>Whether the base's claims, titles and published rows may name what is no longer there.</summary>
    private static bool RemovesRuns(YamlMap own)
    {
        var added = own.Find(TopKeys.Add.Name) as YamlMap;
        Key[] keys = [TopKeys.Solvers, TopKeys.Grids, TopKeys.Exclude];
        return keys.Any(key => own.Find(key.Name) is not null) || added?.Find(TopKeys.Exclude.Name) is not null;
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

        static IReadOnlyList<YamlNode> ItemsOf(YamlNode node) => node is YamlList list ? list.Items : [node];
        return new YamlList(added.Where, [.. ItemsOf(earlier), .. ItemsOf(added)]);
    }

    private YamlNode Load(string path)
    {
        path = release is null ? path : EarlierReleases.PathIn(release, path);
        var depth = files.Count;
        var file = ManifestFile.Parse(path, problems);
        files.Add(file.File);
        if (file.Root is not YamlMap own)
            return file.Root;

        var merged = own.Without(TopKeys.Extends.Name, TopKeys.Add.Name);
        var added = own.Find(TopKeys.Add.Name);
        if (own.Find(TopKeys.Extends.Name) is not { } extends)
        {
            if (added is not null)
            {
                problems.Add(
                    added.Where,
                    "There is nothing to add to.",
                    "Name a manifest under 'extends', or move these keys to the top.");
            }

            return merged;
        }

        if (RemovesRuns(own))
            depthOfLatestReplacement = Math.Min(depthOfLatestReplacement, depth);
        var basis = Load(LocateBase(new Value(TopKeys.Extends.Name, extends, problems), path));
        if (basis is not YamlMap inherited)
            return basis;
        merged = Override(inherited.Without([.. Displaced(WithoutNulls(own))]), merged) with { Where = own.Where };
        return added is null ? merged : WithAdditions(merged, new Value(TopKeys.Add.Name, added, problems));
    }

    private string LocateBase(Value extends, string extending)
    {
        var path = extends.Scalar() is { } written ? ManifestFile.Locate(written, except: extending) : null;
        if (path is not null && (files.Exists(file => UserPath.AreSame(file.Path, path)) || files.Count > Limits.Bases))
        {
            var chain = string.Join(" extends ", files.Select(file => file.Path).Append(path).Select(Path.GetFileName));
            extends.Refuse(
                $"The manifests form a cycle, or a chain of more than {Limits.Bases}: {chain}.",
                "Remove one 'extends'.");
            path = null;
        }

        if (path is null)
            problems.ThrowIfAny();
        return path!;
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
