using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Section 4.3 and Pseudo-code 2, from the working plan as it stands.</summary>
internal sealed class Annealing(WorkingPlan working, IBpsMoves moves, IBpsSettings settings)
{
    // Eq. 8 divides by T, which must not round to zero.
    private const double Coldest = 1e-300;

    private readonly double valuePerCost = settings.AnnealingValue == AnnealingValue.Percent ? 100 / working.Cost : 1;
    private readonly ScheduleLog firstResult = new(working.Horizon);
    private double temperature = settings.InitialTemperature; // Line 2

    // Eq. 8 as printed: p rises from 0.5 toward 1 as the next plan gets worse.
    public static double Probability(double value, double nextValue, double temperature) =>
        1 / (1 + Math.Exp((value - nextValue) / temperature));

    public void Run(Incumbent best, Budget budget)
    {
        var stop = new AnnealingStop(settings, working.Plan.Cells.Length);
        while (!stop.IsReached && !budget.IsSpent) // Line 22
        {
            moves.BeginStep(stop.Steps);
            var accepted = Step();
            var isNewBest = accepted && best.Offer(working); // Lines 10 to 12
            stop.Record(accepted, isNewBest); // Line 19
        }
    }

    /// <summary>Lines 4 to 21. Says whether the plan changed.</summary>
    private bool Step()
    {
        working.Commit();
        var current = working.Cost;
        var next = TakeBetterOfTwo(current);
        if (next < current) // Lines 8 and 9
            return true;

        var p = Probability(current * valuePerCost, next * valuePerCost, temperature); // Line 14
        if (double.IsFinite(next) && p <= settings.AcceptanceThreshold) // Lines 15 and 16
        {
            temperature = Math.Max(Coldest, settings.CoolingRate * temperature); // Line 17 and Eq. 11
            return true;
        }

        working.RollBack(0);
        return false;
    }

    /// <summary>Lines 4 to 7. Returns the new plan's cost, which is infinite if neither move gave one.</summary>
    private double TakeBetterOfTwo(double current)
    {
        var first = moves.TakeFromFirstSet() ? CostWithoutNoise(current) : double.PositiveInfinity;
        working.CopyChangesTo(firstResult);
        working.RollBack(0);
        var second = moves.TakeFromSecondSet() ? CostWithoutNoise(current) : double.PositiveInfinity;
        if (first < second)
        {
            working.RollBack(0);
            for (var entry = 0; entry < firstResult.Count; entry++)
                working.SetSchedule(firstResult.Asset(entry), firstResult.Schedule(entry));
        }

        return Math.Min(first, second);
    }

    // Once the search is cold, rounding alone would decide the fate of a plan of equal cost.
    private double CostWithoutNoise(double current) =>
        working.IsAnotherCost(working.Cost - current) ? working.Cost : current;
}
