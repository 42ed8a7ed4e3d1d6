using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Benchmarks;

/// <summary>Each solver by size of network and length of horizon.</summary>
internal static class SolverScaling
{
    public static void RunExact()
    {
        Measure.Header("exact by size", "Assets", "Years", "Actions", "Gap asked", "Gap certified", "Seconds");
        (int Assets, int Horizon, int Actions, double Gap)[] cases =
        [
            (200, 5, 2, 1e-6), (1000, 5, 2, 1e-6), (1000, 5, 3, 1e-6),
            (10_000, 5, 2, 1e-4), (100_000, 5, 2, 1e-4), (1_000_000, 5, 2, 1e-4),
            (1000, 20, 2, 1e-4), (1000, 20, 3, 1e-4), (100_000, 20, 2, 1e-4),
            (1000, 40, 2, 1e-4), (10_000, 40, 2, 1e-4),
        ];
        foreach (var (assets, horizon, actions, gap) in cases)
        {
            var run = Measure.SolveExactly(Measure.Synthetic(assets, horizon, actions), gap);
            string[] problem = [$"{assets:N0}", $"{horizon}", $"{actions}", $"{gap:0.####%}"];
            Measure.Row([.. problem, $"{run.Gap:0.00000%}", $"{run.Seconds:0.000}"]);
        }
    }

    public static void RunHeuristics()
    {
        Measure.Header("Heuristics by size: excess over the lower bound", "Assets", "Years", "AGH", "Seconds", "BPS", "Seconds");
        foreach (var (assets, horizon) in new[] { (100, 5), (1000, 5), (1000, 20), (10_000, 5), (100_000, 5) })
        {
            var problem = Measure.Generated(assets, horizon);
            var bound = Measure.Solve(new ExactSolver(new() { Gap = 1e-4 }), problem).Solution.LowerBound!.Value;
            var agh = Measure.Solve(new AghSolver(), problem);
            var bps = Measure.Solve(new BpsSolver(), problem);
            Measure.Row([$"{assets:N0}", $"{horizon}", .. Cells(agh, bound), .. Cells(bps, bound)]);
        }
    }

    private static string[] Cells(Measured run, double bound) =>
        [$"{(run.Cost / bound) - 1:0.000%}", $"{run.Seconds:0.00}"];
}
