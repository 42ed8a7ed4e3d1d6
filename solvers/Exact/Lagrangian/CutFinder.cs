using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>Looks in one year for the cut that a mixture breaks most, by trying steps and offsets.</summary>
internal sealed class CutFinder
{
    // The steps tried are the widest distances between a group's nodes, each also divided into a few parts.
    private const int MostDistances = 12;
    private const int MostParts = 3;

    private const int MostPasses = 8;

    // In shares of the year's headroom.
    private const double LeastViolation = 1e-6;
    private const double Noise = 1e-12;

    private const int StepsPerGroup = 120;
    private const int StepsPerSpreadGroup = 16;

    private readonly ExactRun run;
    private readonly AssetGroup[] groups;
    private readonly int year;

    // By group. One that the mixture has at a single node takes its use there, and so adds nothing to the cut.
    private readonly double[] offsets;
    private readonly List<SpreadGroup> spread = [];

    // The headroom less the offsets of all assets.
    private double room = 1;

    private CutFinder(ExactRun run, AssetGroup[] groups, List<NodeShare>[][] nodes, int year)
    {
        this.run = run;
        this.groups = groups;
        this.year = year;
        offsets = new double[groups.Length];
        for (var group = 0; group < groups.Length; group++)
        {
            var shares = nodes[group][year];
            SetOffset(group, UseAt(group, shares[0]));
            if (shares.Count > 1)
                spread.Add(Spread(group, shares));
        }

        run.Work.Count(StepsPerGroup * (long)groups.Length);
    }

    /// <summary>At most one cut for each year.</summary>
    public static Cut[] Find(ExactRun run, Mixture mixture)
    {
        var nodes = Enumerable.Range(0, mixture.Groups.Length).Select(mixture.NodesByYear).ToArray();
        var years = Enumerable.Range(0, run.Problem.Horizon);
        return [.. years.Select(year => new CutFinder(run, mixture.Groups, nodes, year).MostViolated()).OfType<Cut>()];
    }

    private double UseAt(int group, NodeShare share) => run.Headroom.UseAt(groups[group], year, share.Node);

    private SpreadGroup Spread(int group, List<NodeShare> shares) =>
        new(group, [.. shares.Select(share => UseAt(group, share))], [.. shares.Select(share => share.Assets)]);

    private void SetOffset(int group, double offset)
    {
        room -= groups[group].Assets.Count * (offset - offsets[group]);
        offsets[group] = offset;
    }

    private Cut? MostViolated()
    {
        var most = 0.0;
        double? bestStep = null;
        foreach (var step in Steps())
        {
            var violation = ChooseOffsets(step);
            var isNearlyFlat = Staircase.FlatUpTo(room, step).IsNearlyFlat;
            var least = isNearlyFlat ? 2 * Cut.LeastMargin(run.Problem.AssetCount) : LeastViolation;
            if (violation <= Math.Max(most, least))
                continue;
            most = violation;
            bestStep = step;
        }

        if (bestStep is null)
            return null;
        ChooseOffsets(bestStep.Value);
        return new Cut(year, OffsetsByAsset(), bestStep.Value);
    }

    private IEnumerable<double> Steps()
    {
        var distances = spread.SelectMany(group => group.Uses.Skip(1).Zip(group.Uses, (high, low) => high - low));
        var widestFirst = distances.Where(distance => distance > LeastViolation).OrderDescending().Distinct();
        foreach (var distance in widestFirst.Take(MostDistances))
        {
            for (var parts = 1; parts <= MostParts; parts++)
                yield return distance / parts;
        }
    }

    /// <summary>Starts each group at its fullest node, and moves one at a time while the violation grows.</summary>
    private double ChooseOffsets(double step)
    {
        foreach (var group in spread)
            SetOffset(group.Index, group.Uses[Array.IndexOf(group.Assets, group.Assets.Max())]);

        var violation = Violation(step);
        var before = double.NegativeInfinity;
        for (var pass = 0; pass < MostPasses && violation > before; pass++)
        {
            before = violation;
            foreach (var group in spread)
                violation = MoveOffset(group, step, violation);
        }

        return violation;
    }

    /// <summary>Moves a group's offset to its best node, and returns the violation there.</summary>
    private double MoveOffset(SpreadGroup group, double step, double violation)
    {
        var best = offsets[group.Index];
        foreach (var use in group.Uses)
        {
            SetOffset(group.Index, use);
            var tried = Violation(step);
            if (tried <= violation + Noise)
                continue;
            violation = tried;
            best = use;
        }

        SetOffset(group.Index, best);
        return violation;
    }

    private double Violation(double step)
    {
        var stairs = Staircase.FlatUpTo(room, step);
        var height = 0.0;
        foreach (var group in spread)
        {
            for (var node = 0; node < group.Uses.Length; node++)
                height += group.Assets[node] * stairs.Height(group.Uses[node] - offsets[group.Index]);
        }

        run.Work.Count(StepsPerSpreadGroup * spread.Count);
        return height - stairs.Height(room);
    }

    private double[] OffsetsByAsset()
    {
        var byAsset = new double[run.Problem.AssetCount];
        for (var group = 0; group < groups.Length; group++)
        {
            foreach (var asset in groups[group].Assets)
                byAsset[asset] = offsets[group];
        }

        return byAsset;
    }

    /// <summary>A group that the mixture has at several nodes: each one's use, and its number of assets.</summary>
    private sealed record SpreadGroup(int Index, double[] Uses, double[] Assets);
}
