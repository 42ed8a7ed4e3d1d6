using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the networks that grids name, each only once.</summary>
internal sealed class NetworkEntries
{
    public static readonly KeySet Keys = new();

    public static readonly Key<string?> Name = Keys.Text("name", "Default: the folder's name.", text => text.Label());

    public static readonly Key Folder = Keys.Add("folder", "The network to start from.", Shapes.Text, isRequired: true);

    public static readonly Key<string?>[] Replacements = [.. NetworkSource.Tables.Select(DeclareReplacement)];

    private static readonly Key<string?> Layout = Keys.Text(
        "layout", "Networks of different layouts are different readings of a claim.", text => text.Label());

    private readonly Dictionary<string, Entry> known = new(Names.Comparer);

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Text(), Shapes.Map(Keys));

    public NamedNetwork? Read(Value item)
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
            entry = new Entry(source, layout, layout is null ? network : network?.AsLayout(layout, source.DefaultName));
            known[name] = entry;
        }

        if (entry.Source.IsSameAs(source) && entry.Layout == layout)
            return entry.Network;
        item.Refuse(
            $"Two different networks have the name {Names.Quote(name)}.",
            "Rename one folder, or write network: { name: OTHER, folder: PATH }.");
        return null;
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

    private sealed record Entry(NetworkSource Source, string? Layout, NamedNetwork? Network);
}
