using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4.1: maintain cells in falling order of a cost-benefit measure until the plan is feasible.</summary>
internal static class ConstructiveHeuristic
{
    public static void Build(WorkingPlan working, double tightLimit, Budget budget)
    {
        var problem = working.Problem;
        var (merits, choices) = RankActions(problem);
        if (choices.Length == 0)
            return;

        // Both measures are an action's merit times a factor of the year, so one ranking merged over the years orders all cells.
        var isTight = problem.FecLimit - problem.LowestReachableFec <= tightLimit * (problem.NoMaintenanceFec - problem.LowestReachableFec);
        double Measure(int rank, int year) => isTight ? Cb1(problem, merits[rank], year) : Cb2(problem, merits[rank], year);
        var cells = new PriorityQueue<(int Rank, int Year), double>();
        for (var year = 1; year <= problem.Horizon; year++)
            cells.Enqueue((0, year), -Measure(0, year));

        var threshold = double.NaN;
        while (cells.TryDequeue(out var cell, out var priority) && !budget.IsSpent)
        {
            // Cells of equal measure go in together, and the first always goes in.
            if (!double.IsNaN(threshold) && priority != threshold && working.IsFeasible)
                return;
            threshold = priority;
            var (asset, action) = choices[cell.Rank];
            var multiplier = problem.ActionsOf(asset).Multiplier;
            if (multiplier[action] < multiplier[working.Plan[asset, cell.Year]])
                working.SetAction(asset, cell.Year - 1, action);
            working.Commit();
            budget.Count(1);
            if (cell.Rank + 1 < choices.Length)
                cells.Enqueue((cell.Rank + 1, cell.Year), -Measure(cell.Rank + 1, cell.Year));
        }
    }

    // Eq. 9
    internal static double Cb1(Problem problem, double merit, int year) => merit / (problem.DiscountFactor(year) * Math.Exp(year));

    // Eq. 10
    internal static double Cb2(Problem problem, double merit, int year) =>
        Math.Max(0, problem.FecLimit - problem.LowestReachableFec) * merit / problem.DiscountFactor(year);

    /// <summary>Every action that lowers a rate, by the part that Eq. 9 and 10 share: (M_SM − M_CM) N / C_MP.</summary>
    private static (double[] Merits, (int Asset, byte Action)[] Choices) RankActions(Problem problem)
    {
        var ranked = new List<(double Rank, int Asset, byte Action)>();
        for (var asset = 0; asset < problem.AssetCount; asset++)
        {
            var actions = problem.ActionsOf(asset);
            for (byte action = 1; action < actions.Count; action++)
            {
                var benefit = actions.Multiplier[0] - actions.Multiplier[action];
                if (benefit > 0)
                    ranked.Add((-benefit * problem.Network.CustomerShare[asset] / Math.Max(problem.Network.Quantity[asset] * actions.Cost[action], 1e-100), asset, action));
            }
        }

        ranked.Sort();
        return ([.. ranked.Select(entry => -entry.Rank)], [.. ranked.Select(entry => (entry.Asset, entry.Action))]);
    }
}
