using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Benchmarks;

/// <summary>Default parameters on small networks, over two and three actions, horizons of 3 to 6, and tight to loose limits.</summary>
internal static class HeuristicQuality
{
    private const int Runs = 3;

    public static void Run()
    {
        Measure.Header($"Excess of the mean of {Runs} runs over the lower bound", "Assets", "Problems", "AGH mean", "AGH worst", "BPS mean", "BPS worst");
        double[] shares = [0.02, 0.1, 0.25, 0.5];
        foreach (var assets in new[] { 40, 80, 120 })
        {
            var problems = (from actions in Enumerable.Range(2, 2)
                            from horizon in Enumerable.Range(3, 4)
                            let network = SyntheticNetwork.Make(assets, seed: (100 * assets) + (10 * actions) + horizon, actions)
                            select SyntheticNetwork.Limited(network, horizon, shares[(horizon + actions + (assets / 40)) % shares.Length])).ToList();
            var bounds = problems.ConvertAll(problem => Measure.Solve(new ExactSolver(new() { Gap = 1e-5 }), problem).Solution.LowerBound!.Value);
            var cells = new ISolver[] { new AghSolver(), new BpsSolver() }.SelectMany(solver =>
            {
                var excess = problems.Zip(bounds, (problem, bound) => (Enumerable.Range(1, Runs).Average(seed => Measure.Solve(solver, problem, seed).Cost) / bound) - 1).ToList();
                return new[] { $"{excess.Average():0.000%}", $"{excess.Max():0.000%}" };
            });
            Measure.Row([$"{assets}", $"{problems.Count}", .. cells]);
        }
    }
}
