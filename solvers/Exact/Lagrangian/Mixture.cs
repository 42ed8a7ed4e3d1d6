using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>A column of the master problem, which has a schedule for each group of a block, and its share.</summary>
internal sealed record WeightedColumn(double Share, byte[] Schedules);

/// <summary>How many of a group's assets a mixture has at one node of their lattice.</summary>
internal sealed record NodeShare(int Node, double Assets);

/// <summary>The linear optimum, in which each block of groups takes several columns in part.</summary>
internal sealed class Mixture(Problem problem, AssetGroup[] groups, WeightedColumn[][] blocks)
{
    public AssetGroup[] Groups => groups;

    public int BlockCount => blocks.Length;

    /// <summary>About how much memory it holds.</summary>
    public long Bytes => (256L * BlockCount) + (2L * groups.Length * problem.Horizon);

    public WeightedColumn[] ColumnsOf(int group) => blocks[group % BlockCount];

    public ReadOnlySpan<byte> ScheduleOf(int group, WeightedColumn column) =>
        column.Schedules.AsSpan(group / BlockCount * problem.Horizon, problem.Horizon);

    /// <summary>Whether a group's assets take more than one schedule.</summary>
    public bool IsMixed(int group)
    {
        var columns = ColumnsOf(group);
        return Array.Exists(columns, column => !ScheduleOf(group, column).SequenceEqual(ScheduleOf(group, columns[0])));
    }

    /// <summary>A few whole plans that between them hold every column.</summary>
    public IEnumerable<Plan> Plans()
    {
        for (var place = 0; Array.Exists(blocks, columns => columns.Length > place); place++)
            yield return PlanOf(place);
    }

    /// <summary>For each year, where a group's assets are at its end, by rising rate.</summary>
    public List<NodeShare>[] NodesByYear(int group)
    {
        var lattice = groups[group].Lattice;
        var years = new List<NodeShare>[problem.Horizon];
        foreach (var column in ColumnsOf(group))
        {
            var schedule = ScheduleOf(group, column);
            var node = 0;
            for (var year = 0; year < years.Length; year++)
            {
                node = lattice.AfterAction(node, schedule[year]);
                Add(years[year] ??= [], new NodeShare(node, column.Share * groups[group].Assets.Count));
            }
        }

        return years;
    }

    private static void Add(List<NodeShare> shares, NodeShare share)
    {
        var place = 0;
        while (place < shares.Count && shares[place].Node < share.Node)
            place++;
        if (place < shares.Count && shares[place].Node == share.Node)
            shares[place] = share with { Assets = share.Assets + shares[place].Assets };
        else
            shares.Insert(place, share);
    }

    private Plan PlanOf(int place)
    {
        var plan = new Plan(problem.AssetCount, problem.Horizon);
        for (var group = 0; group < groups.Length; group++)
        {
            var columns = ColumnsOf(group);
            var schedule = ScheduleOf(group, columns[Math.Min(place, columns.Length - 1)]);
            foreach (var asset in groups[group].Assets)
                schedule.CopyTo(plan.Schedule(asset));
        }

        return plan;
    }
}
