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

    /// <summary>The bounds of the subproblem's two parts. None if no asset is worth this much, or time ends.</summary>
    public static LagrangianBound[] Divide(ExactRun run, LagrangianBound bound, double leastPricedFec)
    {
        LagrangianBound[] best = [];
        var bestScore = -1.0;
        var fractional = FindFractional(run, bound).Where(asset => asset.PricedFec >= leastPricedFec);
        foreach (var asset in fractional.OrderByDescending(asset => asset.Fractionality * asset.PricedFec).Take(Trials))
        {
            var high = bound.NarrowedTo(Restrict(bound.Groups, asset, keepsHigh: true), run);
            var low = bound.NarrowedTo(Restrict(bound.Groups, asset, keepsHigh: false), run);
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

        // A part that gains nothing still counts a little, so that the other decides.
        double Gain(LagrangianBound part) =>
            Math.Min(part.Value, run.Bounds.Cutoff) - bound.Value + (leastPricedFec / 10);
    }

    private static List<FractionalAsset> FindFractional(ExactRun run, LagrangianBound bound)
    {
        var found = new List<FractionalAsset>();
        for (var index = 0; bound.Mixture.Length > 0 && index < bound.Groups.Length; index++)
        {
            var columns = bound.Mixture[index % bound.Mixture.Length];
            for (var other = 1; other < columns.Length; other++)
            {
                if (Compare(run, bound, index, columns[0], columns[other]) is { } fractional)
                    found.Add(fractional);
            }
        }

        return found;
    }

    /// <summary>The year in which two columns differ most for a group, by priced FEC. Null if they agree.</summary>
    private static FractionalAsset? Compare(
        ExactRun run, LagrangianBound bound, int index, WeightedColumn one, WeightedColumn other)
    {
        var group = bound.Groups[index];
        var schedule = new byte[run.Problem.Horizon];
        var otherSchedule = new byte[schedule.Length];
        one.WriteSchedule(group, run.Pricer, schedule);
        other.WriteSchedule(group, run.Pricer, otherSchedule);

        FractionalAsset? most = null;
        for (var year = 0; year < schedule.Length; year++)
        {
            var node = group.Lattice.NodeAfter(schedule.AsSpan(0, year + 1));
            var otherNode = group.Lattice.NodeAfter(otherSchedule.AsSpan(0, year + 1));
            var growth = Math.Abs(group.Lattice.Growth[node] - group.Lattice.Growth[otherNode]);
            var use = run.Problem.Network.InitialFec[group.First] * growth / run.Pricer.Headroom[year];
            var pricedFec = bound.Prices[year] * use;
            if (pricedFec <= (most?.PricedFec ?? 0))
                continue;
            var highShare = (node > otherNode ? one.Share : other.Share) / (one.Share + other.Share);
            var highAssets = highShare * group.Assets.Count;
            most = new FractionalAsset(index, year, Math.Max(node, otherNode), highAssets, pricedFec);
        }

        return most;
    }

    /// <summary>The groups in which more than the linear number of a group's assets have the high rate, or fewer.</summary>
    private static AssetGroup[] Restrict(AssetGroup[] groups, FractionalAsset asset, bool keepsHigh)
    {
        var group = groups[asset.Group];
        var forbidden = (bool[]?)group.Forbidden?.Clone() ?? new bool[group.Lattice.Growth.Length];
        var layers = group.Lattice.LayerStart;
        var nodes = keepsHigh ? layers[asset.Year + 1]..asset.HighNode : asset.HighNode..layers[asset.Year + 2];
        forbidden.AsSpan(nodes).Fill(true);

        var fewestHigh = Math.Min((int)asset.HighAssets + 1, group.Assets.Count);
        var count = keepsHigh ? fewestHigh : group.Assets.Count - fewestHigh + 1;
        AssetGroup[] narrower = count < group.Assets.Count
            ? [.. groups, group with { Assets = group.Assets[count..] }]
            : [.. groups];
        narrower[asset.Group] = group with { Assets = group.Assets[..count], Forbidden = forbidden };
        return narrower;
    }

    /// <summary>The linear optimum has some of a group's assets at a lattice node, and the rest below.</summary>
    private sealed record FractionalAsset(int Group, int Year, int HighNode, double HighAssets, double PricedFec)
    {
        public double Fractionality => Math.Abs(HighAssets - Math.Round(HighAssets));
    }
}
