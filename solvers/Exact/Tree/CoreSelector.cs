using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Tree;

/// <summary>Picks cores of any size around one Lagrangian bound.</summary>
internal sealed class CoreSelector
{
    private const int StepsPerSchedule = 300;

    // A schedule is checked against this many of its group's cheapest, which keeps the check linear.
    private const int MostCompared = 256;

    private readonly ExactRun run;
    private readonly AssetGroup[] groups;
    private readonly SchedulePricer pricer;
    private readonly LagrangianBound bound;
    private readonly double baseCost;
    private readonly double[] room;

    public CoreSelector(ExactRun run, LagrangianBound bound)
    {
        this.run = run;
        pricer = run.Pricer;
        groups = bound.Groups;
        this.bound = bound;
        room = new double[bound.Prices.Length];
        Array.Fill(room, 1);
        var use = new double[room.Length];
        foreach (var group in groups)
        {
            var count = group.Assets.Count;
            baseCost += count * run.Headroom.Measure(group, bound.Plan.Schedule(group.First), bound.Cuts, use);
            for (var row = 0; row < use.Length; row++)
                room[row] -= count * use[row];
        }
    }

    /// <summary>At most this many of the schedules that a better plan may use. Null if time ends.</summary>
    public Core? Select(int size)
    {
        var threshold = run.Bounds.Cutoff - bound.Value;
        var outside = double.PositiveInfinity;
        var dearestFirst = new PriorityQueue<Candidate, double>();
        var group = 0;
        SchedulePricer.ScheduleVisitor keep = Keep;
        if (!pricer.PriceEach(groups, bound.Cuts, bound.Prices, run.Budget, VisitGroup))
            return null;

        run.Budget.Count(dearestFirst.Count);
        return new Core(bound, Describe(dearestFirst), outside, baseCost, room);

        void VisitGroup(int index, int lane)
        {
            group = index;
            pricer.VisitNearBest(lane, threshold, keep);
        }

        double Keep(ReadOnlySpan<byte> schedule, double reducedCost)
        {
            run.Work.Count(StepsPerSchedule);
            if (!schedule.SequenceEqual(bound.Plan.Schedule(groups[group].First)))
                dearestFirst.Enqueue(new Candidate(group, schedule.ToArray()), -reducedCost);
            if (dearestFirst.Count > size)
            {
                dearestFirst.TryDequeue(out _, out var priority);
                threshold = Math.Min(threshold, -priority);
                outside = bound.Value + threshold;
            }

            return threshold;
        }
    }

    private Choice[] Describe(PriorityQueue<Candidate, double> dearestFirst)
    {
        var cheapestFirst = new Candidate[dearestFirst.Count];
        for (var index = cheapestFirst.Length - 1; index >= 0; index--)
            cheapestFirst[index] = dearestFirst.Dequeue();
        return [.. cheapestFirst.GroupBy(candidate => candidate.Group).SelectMany(Undominated)];
    }

    // What dominates a schedule has no higher reduced cost, so looking back over the sorted list is enough.
    private List<Choice> Undominated(IGrouping<int, Candidate> cheapestFirst)
    {
        var group = cheapestFirst.Key;
        var asset = groups[group].First;
        var lagrangian = bound.Plan.Schedule(asset).ToArray();
        var baseUse = new double[room.Length];
        var assetCost = run.Headroom.Measure(groups[group], lagrangian, bound.Cuts, baseUse);
        List<Choice> kept = [new(group, lagrangian, 0, new double[room.Length])];
        foreach (var candidate in cheapestFirst)
        {
            var change = new double[room.Length];
            var cost = run.Headroom.Measure(groups[group], candidate.Schedule, bound.Cuts, change);
            for (var row = 0; row < change.Length; row++)
                change[row] -= baseUse[row];
            var choice = new Choice(group, candidate.Schedule, cost - assetCost, change);
            var compared = Math.Min(kept.Count, MostCompared);
            run.Work.Count(StepsPerSchedule + (4 * compared));
            if (kept.FindIndex(0, compared, other => other.Dominates(choice)) < 0)
                kept.Add(choice);
        }

        return kept.Count > 1 ? kept : [];
    }

    private sealed record Candidate(int Group, byte[] Schedule);
}
