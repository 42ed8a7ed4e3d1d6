using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4.3 and Pseudo-code 2.</summary>
internal static class Annealing
{
    // Pricing a new window costs about as much as a step, so each serves several.
    private const int StepsPerWindow = 8;

    public static void Run(LocalSearch search, Incumbent best, BpsOptions options, Random random, Budget budget)
    {
        var working = search.Working;
        var moves = new AnnealingMoves(search, options.ShakeSize, random);
        var stop = new AnnealingStop(options, working.Plan.Cells.Length);
        var temperature = options.InitialTemperature;

        // val() is cost in percent of the starting cost, so that T = 1 means the same in any currency.
        var valuePerCost = 100 / working.Cost;
        while (!stop.IsReached && !budget.IsSpent)
        {
            if (stop.Steps % StepsPerWindow == 0)
                search.NextWindow();
            working.Commit();
            var current = working.Cost;
            var accepted = moves.TakeBetterOfTwo();
            if (accepted && working.Cost > current)
            {
                accepted = Probability(current * valuePerCost, working.Cost * valuePerCost, temperature) <= options.AcceptanceThreshold;
                if (accepted)
                    temperature *= options.CoolingRate; // Eq. 11
            }

            if (!accepted)
                working.RollBack(0);
            stop.Record(accepted, isNewBest: accepted && best.Offer(working));
        }
    }

    // Eq. 8 as printed: p rises from 0.5 toward 1 as the next plan gets worse.
    internal static double Probability(double value, double nextValue, double temperature) => 1 / (1 + Math.Exp((value - nextValue) / temperature));
}
