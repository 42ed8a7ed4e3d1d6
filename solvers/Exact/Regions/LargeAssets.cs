namespace GridMaint.Solvers.Exact;

/// <summary>
/// Divides a region on a large asset that its linear optimum maintains in part. One trunk line can leave a gap so wide
/// that every schedule of every small asset stays in the core. Deciding it first makes the cores small again.
/// </summary>
internal static class LargeAssets
{
    private const int Trials = 2;

    /// <summary>The bounds of the region's two parts. None if no asset is worth this much, or time ends.</summary>
    public static LagrangianBound[] Divide(ExactRun run, LagrangianBound bound, double leastWorth)
    {
        LagrangianBound[] best = [];
        var bestScore = -1.0;
        var undecided = FindUndecided(run, bound).Where(asset => asset.Worth >= leastWorth);
        foreach (var asset in undecided.OrderByDescending(asset => asset.Doubt * asset.Worth).Take(Trials))
        {
            var worn = bound.NarrowedTo(Bar(bound.Groups, asset, keepsWorn: true), run);
            var kept = bound.NarrowedTo(Bar(bound.Groups, asset, keepsWorn: false), run);
            if (worn is null || kept is null)
                return [];
            var score = Gain(worn) * Gain(kept);
            if (score > bestScore)
            {
                best = [worn, kept];
                bestScore = score;
            }
        }

        return best;

        // A part that gains nothing still counts a little, so that the other decides.
        double Gain(LagrangianBound part) =>
            Math.Min(part.Value, run.Standing.Cutoff) - bound.Value + (leastWorth / 10);
    }

    private static List<Undecided> FindUndecided(ExactRun run, LagrangianBound bound)
    {
        var found = new List<Undecided>();
        for (var index = 0; bound.Mixture.Length > 0 && index < bound.Groups.Length; index++)
        {
            var ingredients = bound.Mixture[index % bound.Mixture.Length];
            for (var other = 1; other < ingredients.Length; other++)
            {
                if (Compare(run, bound, index, ingredients[0], ingredients[other]) is { } undecided)
                    found.Add(undecided);
            }
        }

        return found;
    }

    /// <summary>The year in which two ingredients differ most for a group, by priced FEC. Null if they agree.</summary>
    private static Undecided? Compare(ExactRun run, LagrangianBound bound, int index, Ingredient one, Ingredient other)
    {
        var group = bound.Groups[index];
        var schedule = new byte[run.Problem.Horizon];
        var otherSchedule = new byte[schedule.Length];
        one.WriteSchedule(group, run.Pricer, schedule);
        other.WriteSchedule(group, run.Pricer, otherSchedule);

        Undecided? most = null;
        for (var year = 0; year < schedule.Length; year++)
        {
            var node = group.Lattice.NodeAfter(schedule.AsSpan(0, year + 1));
            var otherNode = group.Lattice.NodeAfter(otherSchedule.AsSpan(0, year + 1));
            var growth = Math.Abs(group.Lattice.Growth[node] - group.Lattice.Growth[otherNode]);
            var use = run.Problem.Network.InitialFec[group.First] * growth / run.Pricer.Headroom[year];
            var worth = bound.Prices[year] * use;
            if (worth <= (most?.Worth ?? 0))
                continue;
            var wornShare = (node > otherNode ? one.Share : other.Share) / (one.Share + other.Share);
            most = new Undecided(index, year, Math.Max(node, otherNode), wornShare * group.Assets.Count, worth);
        }

        return most;
    }

    /// <summary>The groups in which more than the linear number of the group's assets are worn, or fewer.</summary>
    private static AssetGroup[] Bar(AssetGroup[] groups, Undecided asset, bool keepsWorn)
    {
        var group = groups[asset.Group];
        var barred = (bool[]?)group.Barred?.Clone() ?? new bool[group.Lattice.Growth.Length];
        var layers = group.Lattice.LayerStart;
        var nodes = keepsWorn ? layers[asset.Year + 1]..asset.WornNode : asset.WornNode..layers[asset.Year + 2];
        barred.AsSpan(nodes).Fill(true);

        var fewestWorn = Math.Min((int)asset.WornAssets + 1, group.Assets.Count);
        var count = keepsWorn ? fewestWorn : group.Assets.Count - fewestWorn + 1;
        AssetGroup[] narrower = count < group.Assets.Count
            ? [.. groups, group with { Assets = group.Assets[count..] }]
            : [.. groups];
        narrower[asset.Group] = group with { Assets = group.Assets[..count], Barred = barred };
        return narrower;
    }

    /// <summary>The linear optimum has some of a group's assets at a lattice node, and the rest below.</summary>
    private sealed record Undecided(int Group, int Year, int WornNode, double WornAssets, double Worth)
    {
        public double Doubt => Math.Abs(WornAssets - Math.Round(WornAssets));
    }
}
