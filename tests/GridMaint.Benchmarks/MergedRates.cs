using GridMaint.Solvers;
using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Exact.Schedules;
using GridMaint.Solvers.Search;

namespace GridMaint.Benchmarks;

/// <summary>The exact solver where it merges rates. It fails if a bound is above a plan found independently.</summary>
internal static class MergedRates
{
    private const int FirstSeed = 100_000;
    private const double WorkLimit = 0.05;

    public static void Run()
    {
        string[] columns = ["Problems", "Rates a year", "Count", "Optimal", "Widest gap", "Overstated", "Seconds"];
        Measure.Header($"Problems with merged rates, with a work limit of {WorkLimit}", columns);
        var faults = Sweep("Small", AwkwardProblem.Small, width: 1, count: 1000, BruteForce);
        faults += Sweep("Small", AwkwardProblem.Small, width: 2, count: 1000, BruteForce);
        faults += Sweep("Long", ManyActionsProblem.Make, width: 256, count: 400, Reference.CheapestNeighbour);
        faults += Sweep("Long", ManyActionsProblem.Make, AssetGroup.WidestLattice, 1600, Reference.CheapestNeighbour);
        if (faults > 0)
            throw new InvalidOperationException($"{faults} bounds were overstated.");
    }

    private static double BruteForce(Problem problem, Plan _) => Reference.BruteForce(problem);

    /// <summary>Draws problems until enough have merged rates, and returns how many bounds were overstated.</summary>
    private static int Sweep(
        string name, Func<int, Problem> make, int width, int count, Func<Problem, Plan, double> cheapestKnown)
    {
        var clock = new CpuClock();
        var gaps = new List<double>();
        var overstated = 0;
        for (var seed = FirstSeed * width; gaps.Count < count; seed++)
        {
            var run = Start(make(seed), width, usesCuts: seed % 2 == 0);
            if (!Array.Exists(run.Groups, group => group.Lattice.HasMergedRates))
                continue;
            var solution = ExactSearch.Run(run, new() { WorkLimit = WorkLimit });
            gaps.Add(run.Bounds.Gap);
            overstated += solution.LowerBound > cheapestKnown(run.Problem, solution.Plan) * (1 + 1e-11) ? 1 : 0;
        }

        var optimal = gaps.Count(gap => gap <= Solution.OptimalityTolerance);
        string[] results = [$"{optimal}", $"{gaps.Max():0.000%}", $"{overstated}", $"{clock.Seconds:0}"];
        Measure.Row([name, $"{width}", $"{count}", .. results]);
        return overstated;
    }

    private static ExactRun Start(Problem problem, int width, bool usesCuts)
    {
        var budget = new Budget(long.MaxValue, timeLimit: null, CancellationToken.None);
        return new ExactRun(problem, Solution.OptimalityTolerance, budget, widestLattice: width)
        {
            LongestShortHorizon = usesCuts ? 0 : problem.Horizon,
        };
    }
}
