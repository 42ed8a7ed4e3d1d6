using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Subproblems;

/// <summary>
/// Divides a subproblem on a large asset that its linear optimum maintains in part. One trunk line can leave a gap so
/// wide that every schedule of every small asset stays in the core. Deciding it first makes the cores small again.
/// </summary>
internal static class LargeAssets
{
    private const int Trials = 2;

    // A part that gains nothing still counts as this share of the gap, so that the other decides.
    private const double LeastGain = 0.005;

    private const double WholeTolerance = 1e-6;

    /// <summary>The bounds of the two parts. None if no asset's FEC is priced this high, or time ends.</summary>
    public static LagrangianBound[] Divide(ExactRun run, LagrangianBound bound, double leastPricedFec)
    {
        if (bound.Mixture is not { } mixture)
            return [];
        LagrangianBound[] best = [];
        var bestScore = -1.0;
        var fractional = FindFractional(run, mixture, bound.PricesByYear());
        fractional.RemoveAll(asset => asset.PricedFec < leastPricedFec || asset.Fractionality < WholeTolerance);
        foreach (var asset in fractional.OrderByDescending(asset => asset.Fractionality * asset.PricedFec).Take(Trials))
        {
            var high = bound.NarrowedTo(Restrict(bound.Groups, asset, keepsHigh: true), run, mixture.Plans());
            var low = bound.NarrowedTo(Restrict(bound.Groups, asset, keepsHigh: false), run, mixture.Plans());
            if (high is null || low is null)
                return [];
            var score = Gain(high) * Gain(low);
            if (score > bestScore)
            {
                best = [high, low];
                bestScore = score;
            }
        }

        return best;

        double Gain(LagrangianBound part) =>
            Math.Min(part.Value, run.Bounds.Cutoff) - bound.Value + (LeastGain * (run.Bounds.Cutoff - bound.Value));
    }

    /// <summary>Each place where the mixture has some of a group's assets at a node, and some below.</summary>
    private static List<FractionalAsset> FindFractional(ExactRun run, Mixture mixture, double[] prices)
    {
        List<FractionalAsset> found = [];
        for (var index = 0; index < mixture.Groups.Length; index++)
        {
            var group = mixture.Groups[index];
            var years = mixture.IsMixed(index) ? mixture.NodesByYear(index) : [];
            for (var year = 0; year < years.Length; year++)
            {
                var shares = years[year];
                var highAssets = 0.0;
                for (var high = shares.Count - 1; high > 0; high--)
                {
                    highAssets += shares[high].Assets;
                    var highUse = run.Headroom.UseAt(group, year, shares[high].Node);
                    var lowUse = run.Headroom.UseAt(group, year, shares[high - 1].Node);
                    var pricedFec = prices[year] * (highUse - lowUse);
                    found.Add(new FractionalAsset(index, year, shares[high].Node, highAssets, pricedFec));
                }
            }
        }

        return found;
    }

    /// <summary>The groups if more of one group's assets have the high rate than in the mixture, or fewer.</summary>
    private static AssetGroup[] Restrict(AssetGroup[] groups, FractionalAsset asset, bool keepsHigh)
    {
        var group = groups[asset.Group];
        NodeRange[] allowed = [.. group.Allowed];
        var nodes = allowed[asset.Year + 1];
        allowed[asset.Year + 1] = keepsHigh ? new(asset.HighNode, nodes.End) : new(nodes.Start, asset.HighNode);

        var fewestHigh = Math.Min((int)asset.HighAssets + 1, group.Assets.Count);
        var count = keepsHigh ? fewestHigh : group.Assets.Count - fewestHigh + 1;
        AssetGroup[] narrower = count < group.Assets.Count
            ? [.. groups, group with { Assets = group.Assets[count..] }]
            : [.. groups];
        narrower[asset.Group] = group with { Assets = group.Assets[..count], Allowed = allowed };
        return narrower;
    }

    /// <summary>The linear optimum has some of a group's assets at a lattice node, and the rest below.</summary>
    private sealed record FractionalAsset(int Group, int Year, int HighNode, double HighAssets, double PricedFec)
    {
        public double Fractionality => Math.Abs(HighAssets - Math.Round(HighAssets));
    }
}
