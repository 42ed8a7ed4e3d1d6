using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4.2 and Pseudo-code 1: descend by pair moves, and go back up the stack when none saves.</summary>
internal static class DepthFirstSearch
{
    public static void Run(WorkingPlan working, IBpsMoves moves, Incumbent best, IBpsSettings settings, Budget budget)
    {
        var costToBeat = working.Cost; // Line 1: Custo(S_aux)

        // Line 2. The stack holds checkpoints, not copies: rolling back to one restores that plan.
        var stack = new Stack<(int Checkpoint, double Cost)>([(working.Checkpoint, working.Cost)]);

        var stepLimit = settings.SearchSteps * working.Plan.Cells.Length;
        var stepsSinceBest = 0;
        for (var step = 0L; step < stepLimit && stepsSinceBest < settings.SearchStall && !budget.IsSpent; step++)
        {
            stepsSinceBest++;
            var hasMoved = moves.TakeBestPair(ceiling: costToBeat - working.Cost - working.Noise); // Lines 4 to 7
            if (hasMoved)
            {
                costToBeat = working.Cost; // Line 8
                stack.Push((working.Checkpoint, working.Cost)); // Line 9
                var isNewBest = best.Offer(working); // Lines 10 to 13
                if (isNewBest)
                    stepsSinceBest = 0;
            }
            else
            {
                costToBeat = stack.Pop().Cost; // Lines 15 and 16
                if (stack.Count == 0)
                    return; // Line 20
                working.RollBack(stack.Peek().Checkpoint); // Line 18
            }
        }
    }
}
