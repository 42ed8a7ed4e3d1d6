using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>An item of a grid's networks: one that was read, or many to generate.</summary>
internal sealed record NetworkEntry(Value Item, NamedNetwork? Read, GeneratedNetworks? Generated)
{
    public double Count => Generated is null ? 1 : (double)Generated.Sizes.Count * Generated.Count;

    public int MostAssets => Read?.Network.Assets.Count ?? Generated!.Sizes.DefaultIfEmpty().Max();
}

/// <summary>Reads or generates the networks that grids name, each only once.</summary>
internal sealed class NetworkEntries
{
    public static readonly KeySet Keys = new();

    public static readonly Key<string?> Name = Keys.Text("name", "Default: the folder's name.", text => text.Label());

    public static readonly Key Folder = Keys.Add("folder", "The network to start from.", Shapes.Text, isRequired: true);

    public static readonly Key<string?>[] Replacements = [.. NetworkSource.Tables.Select(DeclareReplacement)];

    private static readonly Key<string?> Layout = Keys.Text(
        "layout", "Networks of different layouts are different readings of a claim.", text => text.Label());

    private readonly Dictionary<string, Known> known = new(Names.Comparer);
    private readonly Dictionary<string, (NamedNetwork Network, GeneratedNetworks Set)> generated = new(Names.Comparer);

    public static JsonObject Shape() =>
        Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys), Shapes.Map(GeneratedNetworks.Keys));

    public NetworkEntry? Read(Value item)
    {
        if (GeneratedNetworks.IsMeantBy(item))
            return GeneratedNetworks.Read(item) is { } set ? new NetworkEntry(item, Read: null, set) : null;
        return ReadFiles(item) is { } network ? new NetworkEntry(item, network, Generated: null) : null;
    }

    /// <summary>Generates nothing once the manifest has a problem.</summary>
    public IEnumerable<NamedNetwork> NetworksOf(NetworkEntry entry)
    {
        if (entry.Generated is not { } set)
            return [entry.Read!];

        return from size in set.Sizes
               from number in Enumerable.Range(1, set.Count)
               where entry.Item.Problems.Count == 0
               select Generate(set, new SizeGroup(set.Family, size), number, entry.Item);
    }

    private NamedNetwork Generate(GeneratedNetworks set, SizeGroup group, int number, Value item)
    {
        var name = group.NameOf(number);
        if (!generated.TryGetValue(name, out var first))
            generated[name] = first = (set.Generate(group, number), set);

        var isAlike = first.Set.Seed == set.Seed && first.Set.Original.ContentHash == set.Original.ContentHash;
        if (!isAlike || known.ContainsKey(name))
            item.Refuse($"Two different networks have the name {Names.Quote(name)}.", "Give these another 'name'.");
        return first.Network;
    }

    private NamedNetwork? ReadFiles(Value item)
    {
        var fields = item.IsMap ? Fields.Of(item, Keys)! : Fields.None(item.Problems);
        var written = (item.IsMap ? fields[Folder] : item)?.Scalar();
        if (written is null || NetworkReader.Locate(written) is not { } path)
            return null;

        var source = new NetworkSource(path, ReadReplacements(fields));
        var name = fields.Read(Name) ?? source.DefaultName;
        var layout = fields.Read(Layout);
        if (!known.TryGetValue(name, out var entry))
        {
            var network = NetworkReader.Read(name, source, item.Problems);
            entry = new Known(source, layout, layout is null ? network : network?.AsLayout(layout, source.DefaultName));
            known[name] = entry;
        }

        if (entry.Layout == layout && (entry.Source.IsSameAs(source) || IsCopy(entry.Network, source, item.Problems)))
            return entry.Network;
        item.Refuse(
            $"Two different networks have the name {Names.Quote(name)}.",
            "Rename one folder, or write network: { name: OTHER, folder: PATH }.");
        return null;
    }

    /// <summary>Such as the copy in a results folder. A network that could not be read is already reported.</summary>
    private static bool IsCopy(NamedNetwork? first, NetworkSource source, ProblemList problems)
    {
        if (first is null || NetworkReader.Read(first.Name, source, problems) is not { } second)
            return true;
        first.AddFilesOf(second);
        var isSameLayout = first.Original is null || Names.Comparer.Equals(first.Original, source.DefaultName);
        return isSameLayout && first.ContentHash == second.ContentHash;
    }

    private static Key<string?> DeclareReplacement(string table) =>
        Keys.Text(table, $"A file to use instead of the folder's {table}.csv.", text => text.Path());

    private static Dictionary<string, string> ReadReplacements(Fields fields)
    {
        var replacements = new Dictionary<string, string>();
        foreach (var key in Replacements)
        {
            if (fields.Read(key) is { } path)
                replacements[key.Name] = path;
        }

        return replacements;
    }

    private sealed record Known(NetworkSource Source, string? Layout, NamedNetwork? Network);
}
