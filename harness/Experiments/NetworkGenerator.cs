using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>
/// Makes a network like another: its types in its proportions, on a random radial tree. Stored runs are found by their
/// network, so what a seed gives must never change. It uses no function whose rounding differs between platforms.
/// </summary>
internal sealed class NetworkGenerator
{
    private readonly Network like;
    private readonly SeededRandom random;

    private NetworkGenerator(Network like, long seed)
    {
        this.like = like;
        random = new SeededRandom(seed);
    }

    /// <param name="like">Has at least one asset.</param>
    /// <param name="assets">How many the new network has.</param>
    /// <param name="seed">Shared by a whole set of networks.</param>
    /// <param name="number">Tells apart those of one size, each of which is drawn on its own.</param>
    public static Network Generate(Network like, int assets, long seed, int number = 1)
    {
        var hash = SHA256.HashData(Encoding.ASCII.GetBytes(FormattableString.Invariant($"{seed} {assets} {number}")));
        var generator = new NetworkGenerator(like, BinaryPrimitives.ReadInt64BigEndian(hash));

        var sections = generator.DrawSections(assets);
        return new Network(like.Types, sections, generator.DrawAssets(assets, sections));
    }

    private List<Section> DrawSections(int assets)
    {
        var inProportion = Math.Round((double)assets * like.Sections.Count / like.Assets.Count);
        var count = (int)Math.Clamp(inProportion, 1, assets);
        var meanCustomers = like.Sections.Average(section => section.Customers);

        List<Section> sections = [];
        for (var index = 0; index < count; index++)
        {
            var parent = index == 0 ? null : sections[random.Next(index)].Name;
            var baseRate = like.Sections[random.Next(like.Sections.Count)].BaseFailureRate;
            sections.Add(new Section($"S{index + 1}", parent, DrawCustomers(meanCustomers), baseRate));
        }

        return sections;
    }

    // Three times the square of a uniform draw has a mean of 1, with many small values and a few large ones.
    private long DrawCustomers(double mean)
    {
        var draw = random.NextDouble();
        return Math.Max(1, (long)Math.Round(3 * draw * draw * mean));
    }

    private List<Asset> DrawAssets(int count, List<Section> sections)
    {
        var patterns = DrawPatterns(count);
        Shuffle(patterns);

        // Every section gets one asset, and the rest fall anywhere.
        int SectionOf(int position) => position < sections.Count ? position : random.Next(sections.Count);
        var placed = patterns.Select((asset, position) => (Asset: asset, Section: SectionOf(position))).ToList();
        return
        [
            .. placed.OrderBy(each => each.Section).Select(
                (each, index) => each.Asset with { Id = $"A{index + 1}", Section = sections[each.Section].Name }),
        ];
    }

    /// <summary>Assets of the original to copy. Types get their shares by the method of largest remainders.</summary>
    private List<Asset> DrawPatterns(int count)
    {
        var byType = like.Assets.GroupBy(asset => asset.Type).Select(assets => assets.ToList()).ToList();
        var shares = byType.ConvertAll(assets => Math.DivRem((long)count * assets.Count, like.Assets.Count));
        var leftOver = count - (int)shares.Sum(share => share.Quotient);
        var roundedUp = shares.Index().OrderByDescending(share => share.Item.Remainder).Take(leftOver);
        var getsOneMore = roundedUp.Select(share => share.Index).ToHashSet();

        List<Asset> patterns = [];
        foreach (var (type, assets) in byType.Index())
        {
            var copies = shares[type].Quotient + (getsOneMore.Contains(type) ? 1 : 0);
            for (var copy = 0; copy < copies; copy++)
                patterns.Add(assets[random.Next(assets.Count)]);
        }

        return patterns;
    }

    // The framework's own shuffle may change between versions.
    private void Shuffle(List<Asset> assets)
    {
        for (var last = assets.Count - 1; last > 0; last--)
        {
            var pick = random.Next(last + 1);
            (assets[last], assets[pick]) = (assets[pick], assets[last]);
        }
    }
}
