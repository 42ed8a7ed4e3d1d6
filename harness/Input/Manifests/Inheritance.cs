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
    private readonly List<InputFile> files = [];
    private int depthOfLatestReplacement = int.MaxValue;

    /// <exception cref="InputException">
    /// A file is missing or unreadable, or the files extend each other in a circle.
    /// </exception>
    public Inheritance(string path, ProblemList problems)
    {
        this.problems = problems;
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
        Key[] lists = [TopKeys.Solvers, TopKeys.Grids, TopKeys.Claims];
        foreach (var key in lists.Concat([TopKeys.Titles, TopKeys.Figures, TopKeys.Tables]))
            keys.Add(key.Name, key.Description, key.Shape);
        return keys;
    }

    /// <summary>The base's keys that give way to one of these, though they have other names.</summary>
    private static IEnumerable<string> Displaced(YamlMap own)
    {
        // Each manifest has its own output folder.
        yield return TopKeys.Name.Name;
        if (own.Find(TopKeys.Seed.Name) is not null)
            yield return TopKeys.Seeds.Name;
        if (own.Find(TopKeys.Seeds.Name) is null)
            yield break;
        yield return TopKeys.Seed.Name;
        yield return TopKeys.Runs.Name;
    }

    private static YamlNode Append(string key, YamlNode earlier, YamlNode added)
    {
        if (key == TopKeys.Titles.Name || key == TopKeys.Figures.Name || key == TopKeys.Tables.Name)
            return earlier is YamlMap map && added is YamlMap more ? map.With(more.Entries) : added;

        static IReadOnlyList<YamlNode> ItemsOf(YamlNode node) => node is YamlList list ? list.Items : [node];
        return new YamlList(added.Where, [.. ItemsOf(earlier), .. ItemsOf(added)]);
    }

    private YamlNode Load(string path)
    {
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

        if (own.Find(TopKeys.Solvers.Name) is not null || own.Find(TopKeys.Grids.Name) is not null)
            depthOfLatestReplacement = Math.Min(depthOfLatestReplacement, depth);
        var basis = Load(LocateBase(new Value(TopKeys.Extends.Name, extends, problems), path));
        if (basis is not YamlMap inherited)
            return basis;
        merged = inherited.Without([.. Displaced(own)]).With(merged.Entries) with { Where = own.Where };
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

    private static YamlMap WithAdditions(YamlMap merged, Value add)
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
