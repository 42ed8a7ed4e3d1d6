using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4.2 and Pseudo-code 1: descend by pair moves, and go back up the stack when none improves.</summary>
internal static class DepthFirstSearch
{
    public static void Run(LocalSearch search, Incumbent best, BpsOptions options, Random random, Budget budget)
    {
        var working = search.Working;
        var stepLimit = options.SearchSteps * working.Plan.Cells.Length;

        // The stack holds checkpoints, not copies: rolling back to one restores that plan.
        var stack = new Stack<(int Checkpoint, double Cost)>([(working.Checkpoint, working.Cost)]);
        var costToBeat = working.Cost; // Custo(S_aux)
        for (long step = 0, stalled = 0; step < stepLimit && stalled < options.SearchStall && !budget.IsSpent; step++, stalled++)
        {
            search.NextWindow();
            if (TakeBestPair(search, costToBeat, options.PairSample, random))
            {
                costToBeat = working.Cost;
                stack.Push((working.Checkpoint, working.Cost));
                if (best.Offer(working))
                    stalled = -1;
            }
            else
            {
                costToBeat = stack.Pop().Cost;
                if (stack.Count == 0)
                    return;
                working.RollBack(stack.Peek().Checkpoint);
            }
        }
    }

    /// <summary>"Movimento 1": of the feasible plans that differ in one or two cells, moves to the cheapest if it beats a cost.</summary>
    private static bool TakeBestPair(LocalSearch search, double costToBeat, int sample, Random random)
    {
        var table = search.Table;
        var ceiling = costToBeat - search.Working.Cost - search.Working.Noise;
        var (first, second) = (MoveScanner.NoMove, MoveScanner.NoMove);

        var single = search.Scanner.LargestSaving();
        if (single != MoveScanner.NoMove && table.CostChange[single] < ceiling)
            (first, ceiling) = (single, table.CostChange[single]);

        for (var draw = 0; draw < sample; draw++)
        {
            var saving = table.RandomMove(random, saving: true);
            if (saving == MoveScanner.NoMove)
                break;
            var partner = search.Scanner.CheapestPartner(saving, ceiling);
            if (partner != MoveScanner.NoMove)
                (first, second, ceiling) = (saving, partner, table.CostChange[saving] + table.CostChange[partner]);
        }

        if (first != MoveScanner.NoMove)
            table.Apply(first);
        if (second != MoveScanner.NoMove)
            table.Apply(second);
        return first != MoveScanner.NoMove;
    }
}
