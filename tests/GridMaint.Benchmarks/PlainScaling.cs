using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Benchmarks;

/// <summary>The plain solvers with default parameters, and the greedy plan, on generated networks of each size.</summary>
internal static class PlainScaling
{
    // Beyond this the plain solvers take minutes, unless they are given a limit.
    private const int MostAssetsSearched = 3000;
    private static readonly int[] Sizes = [100, 1000, 3000, 100_000, 1_000_000];

    public static void Run()
    {
        Measure.Header("Excess over the lower bound, and processor time", "Assets", "bps-plain", "agh-plain", "Greedy");
        var greedy = new PlainAghSolver(new() { MaxEvaluations = 1 });
        foreach (var assets in Sizes)
        {
            var problem = Measure.Generated(assets, horizon: 5);
            var bound = Measure.Solve(new ExactSolver(new() { Gap = 1e-4 }), problem).Solution.LowerBound!.Value;
            var isSearched = assets <= MostAssetsSearched;
            Measure.Row(
                $"{assets:N0}",
                isSearched ? Describe(new PlainBpsSolver(), problem, bound) : "",
                isSearched ? Describe(new PlainAghSolver(), problem, bound) : "",
                Describe(greedy, problem, bound));
        }
    }

    private static string Describe(ISolver solver, Problem problem, double bound)
    {
        var before = Environment.CpuUsage.TotalTime;
        var cost = Measure.Solve(solver, problem).Cost;
        var seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        return $"{(cost / bound) - 1:0.0%} in {seconds:0.00} s";
    }
}
