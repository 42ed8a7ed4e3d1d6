using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4.1: maintain cells in cost-benefit order until the plan is feasible.</summary>
internal static class ConstructiveHeuristic
{
    public static void Build(WorkingPlan working, CostBenefitOrder order, Budget budget)
    {
        for (var position = 0; position < order.Count && !budget.IsSpent; position++)
        {
            // Cells of equal measure go in together, and the first always goes in.
            var step = order[position];
            if (position > 0 && !step.TiesWithPrevious && working.IsFeasible)
                return;
            if (CostBenefitOrder.Strengthens(working, step.Change))
                working.Apply(step.Change);
            working.Commit();
            budget.Count(1);
        }
    }
}
