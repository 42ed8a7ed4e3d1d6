using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>The networks that a grid asks for with <c>like</c>: checked, but not yet generated.</summary>
internal sealed record GeneratedNetworks(NamedNetwork Original, string Family, List<int> Sizes, int Count, long Seed)
{
    public static readonly NumberRule Size = NumberRule.Whole(1, Limits.GeneratedSize);

    public static readonly KeySet Keys = new();

    public static readonly Key Like = Keys.Add("like", "The network to imitate.", Shapes.Text, isRequired: true);

    private static readonly Key Assets = Keys.Add(
        "assets", "The sizes to generate.", () => Shapes.OneOrMany(AxisReader.NumberOrRange(Size)), isRequired: true);

    private static readonly Key<double?> CountKey = Keys.Number(
        "count", "Networks of each size.", NumberRule.Whole(1, Limits.GeneratedCount), standard: 1);

    private static readonly Key<double?> SeedKey = Keys.Number(
        "seed", "The same seed gives the same networks.", NumberRule.Seed, standard: 0);

    private static readonly Key<string?> Name = Keys.Text(
        "name", "Begins their names. Default: that of the network imitated.", text => text.Label());

    public double TotalAssets => Sizes.Sum(size => (double)size) * Count;

    public static bool IsMeantBy(Value item) =>
        item.Node is YamlMap map && (map.Find(Like.Name) ?? map.Find(Assets.Name)) is not null;

    public static GeneratedNetworks? Read(Value item)
    {
        var fields = Fields.Of(item, Keys)!;
        var sizes = fields[Assets] is { } given ? AxisReader.ReadNumbers(given, Size) : [];
        var count = (int)fields.Read(CountKey)!;
        var seed = (long)fields.Read(SeedKey)!;
        var family = fields.Read(Name);
        if (fields[Like]?.Scalar() is not { } written || NetworkReader.Read(written, item.Problems) is not { } original)
            return null;
        if (original.Network.Assets.Count == 0)
            written.Refuse("This network has no assets to imitate.", "Name one that has.");

        var distinctSizes = sizes.Select(size => (int)size).Distinct().ToList();
        return new(original, family ?? original.Name, distinctSizes, count, seed);
    }

    public NamedNetwork Generate(SizeGroup group, int number)
    {
        var network = NetworkGenerator.Generate(Original.Network, group.Assets, Seed, number);
        return new NamedNetwork(group.NameOf(number), network, Original.Files) { SizeGroup = group };
    }
}
