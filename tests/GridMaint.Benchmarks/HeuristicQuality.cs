using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Benchmarks;

/// <summary>Default parameters on small networks, with two or three actions, 3 to 6 years, and varied limits.</summary>
internal static class HeuristicQuality
{
    private const int Runs = 3;
    private static readonly int[] Sizes = [40, 80, 120];
    private static readonly double[] Shares = [0.02, 0.1, 0.25, 0.5];

    public static void Run()
    {
        var problems = Sizes.SelectMany(ProblemsOfSize).ToList();
        var exact = new ExactSolver(new() { Gap = 1e-5 });
        var bounds = problems.ConvertAll(problem => Measure.Solve(exact, problem).Solution.LowerBound!.Value);
        var title = $"Excess of the mean of {Runs} runs over the lower bound, on {problems.Count} networks";
        Measure.Header(title, "Solver", "Mean", "Worst");
        Report("agh", new AghSolver());
        Report("bps", new BpsSolver());
        Report("agh-plain", new PlainAghSolver());
        Report("bps-plain", new PlainBpsSolver());

        void Report(string name, ISolver solver)
        {
            var excess = problems.Zip(bounds, (problem, bound) => (MeanCost(solver, problem) / bound) - 1).ToList();
            Measure.Row($"`{name}`", $"{excess.Average():0.000%}", $"{excess.Max():0.000%}");
        }
    }

    private static IEnumerable<Problem> ProblemsOfSize(int assets) =>
        from actions in Enumerable.Range(2, 2)
        from horizon in Enumerable.Range(3, 4)
        let network = SyntheticNetwork.Make(assets, seed: (100 * assets) + (10 * actions) + horizon, actions)
        let share = Shares[(horizon + actions + (assets / 40)) % Shares.Length]
        select SyntheticNetwork.Limited(network, horizon, share);

    private static double MeanCost(ISolver solver, Problem problem) =>
        Enumerable.Range(1, Runs).Average(seed => Measure.Solve(solver, problem, seed).Cost);
}
