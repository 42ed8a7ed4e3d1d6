using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>A schedule that a group's assets may take instead of their Lagrangian one, and what each switch changes.</summary>
internal sealed record Alternative(int Group, byte[] Schedule, double ReducedCost, double CostChange, double[] FecChange)
{
    public bool Dominates(Alternative other)
    {
        for (var year = 0; year < FecChange.Length; year++)
        {
            if (FecChange[year] > other.FecChange[year])
                return false;
        }

        return CostChange <= other.CostChange;
    }
}

/// <summary>
/// The alternatives of lowest reduced cost, by group. A plan that needs any other costs at least
/// the Lagrangian bound plus <paramref name="Threshold"/>.
/// </summary>
internal sealed record Core(IReadOnlyList<Alternative> Alternatives, double Threshold)
{
    public static Core? Select(Problem problem, AssetGroup[] groups, SchedulePricer pricer, LagrangianBound bound, int size, double threshold, Budget budget)
    {
        var dearestFirst = new PriorityQueue<(int Group, byte[] Schedule), double>();
        var index = 0;
        SchedulePricer.ScheduleVisitor keep = (schedule, reducedCost) =>
        {
            if (!schedule.SequenceEqual(bound.Plan.Schedule(groups[index].First)))
                dearestFirst.Enqueue((index, schedule.ToArray()), -reducedCost);
            if (dearestFirst.Count > size && dearestFirst.TryDequeue(out _, out var priority))
                threshold = Math.Min(threshold, -priority);
            return threshold;
        };
        for (; index < groups.Length; index++)
        {
            if (index % 64 == 0 && budget.IsSpent)
                return null;
            pricer.Price(groups[index], bound.Prices);
            pricer.VisitNearBest(threshold, keep);
        }

        budget.Count(groups.Length + dearestFirst.Count);
        var alternatives = dearestFirst.UnorderedItems
            .Select(item => Describe(problem, bound.Plan, groups[item.Element.Group].First, item.Element.Group, item.Element.Schedule, -item.Priority))
            .OrderBy(alternative => alternative.ReducedCost)
            .GroupBy(alternative => alternative.Group)
            .SelectMany(Undominated);
        return new Core([.. alternatives], threshold);
    }

    private static Alternative Describe(Problem problem, Plan basePlan, int asset, int group, byte[] schedule, double reducedCost)
    {
        double[] fec = new double[problem.Horizon], baseFec = new double[problem.Horizon];
        var costChange = problem.PriceSchedule(asset, schedule, fec) - problem.PriceSchedule(asset, basePlan.Schedule(asset), baseFec);
        for (var year = 0; year < fec.Length; year++)
            fec[year] -= baseFec[year];
        return new Alternative(group, schedule, reducedCost, costChange, fec);
    }

    // What dominates a schedule has no higher reduced cost, so looking back over the sorted list is enough.
    private static List<Alternative> Undominated(IEnumerable<Alternative> byReducedCost)
    {
        var kept = new List<Alternative>();
        foreach (var candidate in byReducedCost)
        {
            var losesToBase = candidate.CostChange >= 0 && candidate.FecChange.All(change => change >= 0);
            if (!losesToBase && !kept.Exists(other => other.Dominates(candidate)))
                kept.Add(candidate);
        }

        return kept;
    }
}
