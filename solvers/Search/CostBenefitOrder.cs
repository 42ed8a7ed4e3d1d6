namespace GridMaint.Solvers.Search;

/// <summary>
/// Every way to maintain a cell, in falling order of the paper's cost-benefit measure CB1 or CB2. Both are an action's
/// merit times a factor of the year, so one ranking is merged over the years, only as far as it is read.
/// </summary>
internal sealed class CostBenefitOrder
{
    public const string TightLimitMeaning =
        "Cells are ranked by CB1 when the limit lies within this fraction of the way from the lowest reachable FEC "
        + "to the no-maintenance FEC, and by CB2 otherwise.";

    private readonly Problem problem;
    private readonly double fecMargin;
    private readonly bool isTight;
    private readonly RankedAction[] actions;
    private readonly PriorityQueue<(int Rank, int Year), double> nextOfEachYear = new();
    private readonly List<Step> steps = [];
    private double lastPriority = double.NaN;

    public CostBenefitOrder(Problem problem, double tightLimit)
    {
        this.problem = problem;
        fecMargin = problem.FecLimits.Min() - problem.LowestReachableFec;
        isTight = fecMargin <= tightLimit * (problem.NoMaintenanceFec - problem.LowestReachableFec);
        actions = RankActions(problem);
        for (var year = 0; year < problem.Horizon; year++)
            Enqueue(rank: 0, year);
    }

    public long Count => (long)actions.Length * problem.Horizon;

    public Step this[int position]
    {
        get
        {
            while (steps.Count <= position)
                MergeNext();
            return steps[position];
        }
    }

    /// <summary>Whether a change would give its cell a lower multiplier than it has.</summary>
    public static bool Strengthens(WorkingPlan working, CellChange change)
    {
        var current = working.Plan.Cells[(change.Asset * working.Horizon) + change.Year];
        if (current == change.Action)
            return false;
        var multiplier = working.Problem.ActionsOf(change.Asset).Multiplier;
        return multiplier[change.Action] < multiplier[current];
    }

    /// <summary>Maintains cells in this order, but for one, until the plan is feasible. Says whether it is.</summary>
    public bool Refill(WorkingPlan working, Budget budget, int exceptCell = -1)
    {
        if (working.IsFeasible)
            return true;
        for (var position = 0; position < Count; position++)
        {
            var change = this[position].Change;
            if (!Strengthens(working, change) || (change.Asset * working.Horizon) + change.Year == exceptCell)
                continue;
            if (!budget.TryCount(1))
                return false;
            working.Apply(change);
            if (working.IsFeasible)
                return true;
        }

        return false;
    }

    /// <summary>Every action that lowers a rate, by what Eq. 9 and 10 share: (M_SM − M_CM) N / C_MP.</summary>
    private static RankedAction[] RankActions(Problem problem)
    {
        var ranked = new List<RankedAction>(problem.AssetCount);
        for (var asset = 0; asset < problem.AssetCount; asset++)
        {
            var actions = problem.ActionsOf(asset);
            for (byte action = 1; action < actions.Count; action++)
            {
                var benefit = actions.Multiplier[0] - actions.Multiplier[action];
                var cost = Math.Max(problem.Network.Quantity[asset] * actions.Cost[action], 1e-100);
                if (benefit > 0)
                    ranked.Add(new RankedAction(benefit * problem.Network.CustomerShare[asset] / cost, asset, action));
            }
        }

        ranked.Sort();
        return [.. ranked];
    }

    // Eq. 9
    private double Cb1(double merit, int year) => merit / (problem.DiscountFactor(year) * Math.Exp(year));

    // Eq. 10
    private double Cb2(double merit, int year) => Math.Max(0, fecMargin) * merit / problem.DiscountFactor(year);

    private void Enqueue(int rank, int year)
    {
        if (rank == actions.Length)
            return;
        var merit = actions[rank].Merit;
        var measure = isTight ? Cb1(merit, year + 1) : Cb2(merit, year + 1);
        nextOfEachYear.Enqueue((rank, year), -measure);
    }

    private void MergeNext()
    {
        nextOfEachYear.TryDequeue(out var next, out var priority);
        var action = actions[next.Rank];
        steps.Add(new Step(new CellChange(action.Asset, next.Year, action.Action), priority == lastPriority));
        lastPriority = priority;
        Enqueue(next.Rank + 1, next.Year);
    }

    internal readonly record struct Step(CellChange Change, bool TiesWithPrevious);

    private readonly record struct RankedAction(double Merit, int Asset, byte Action) : IComparable<RankedAction>
    {
        public int CompareTo(RankedAction other)
        {
            if (Merit != other.Merit)
                return Merit > other.Merit ? -1 : 1;
            return Asset != other.Asset ? Asset - other.Asset : Action - other.Action;
        }
    }
}
