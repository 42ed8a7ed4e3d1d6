using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;

namespace GridMaint.Benchmarks;

/// <summary>
/// Calibrates each plain solver's effort: the first value of the ladder at which no best or mean of Table 2 is more
/// than 2% over the published one, for at least nine of ten master seeds. Neither solver sees the other's results.
/// </summary>
internal static class EffortLadder
{
    private const double Tolerance = 0.02;
    private const int SeedsNeeded = 9;
    private static readonly int[] Ladder = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

    public static void Run()
    {
        Climb("bps", "annealing_steps", effort => new PlainBpsSolver(new() { AnnealingSteps = effort }));
        Climb("agh", "generations", effort => new PlainAghSolver(new() { Generations = effort }));
    }

    private static void Climb(string label, string key, Func<int, ISolver> solverAt)
    {
        Measure.Header($"Effort of {label}-plain", $"`{key}`", "Master seeds within 2%", "Worst cell", "Its row");
        foreach (var effort in Ladder)
        {
            var solver = solverAt(effort);
            var worstRows = PaperRuns.MasterSeeds.Select(seed => WorstRow(label, solver, seed)).ToList();
            var passed = worstRows.Count(row => row.Excess <= Tolerance);
            var worst = worstRows.MaxBy(row => row.Excess)!;
            Measure.Row($"{effort}", $"{passed}", $"{worst.Excess:0.00%}", $"{worst.Scenario}");
            if (passed < SeedsNeeded)
                continue;

            var shippedSeed = PaperRuns.Paper.Seed;
            var shipped = WorstRow(label, solver, shippedSeed);
            Console.WriteLine($"\nCalibrated: {effort}. Worst cell with seed {shippedSeed}: {shipped.Excess:0.00%}.");
            return;
        }

        Console.WriteLine("\nNo value of the ladder meets the rule.");
    }

    private static PaperRuns WorstRow(string label, ISolver solver, long masterSeed) =>
        PaperRuns.Solve(label, solver, masterSeed).MaxBy(row => row.Excess)!;
}
