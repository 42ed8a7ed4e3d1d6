using System.Diagnostics;
using GridMaint.Common;
using GridMaint.Experiments;
using GridMaint.Input.Networks;
using GridMaint.Solvers;
using GridMaint.Solvers.Exact;

namespace GridMaint.Benchmarks;

internal sealed record Measured(Solution Solution, double Cost, double Seconds)
{
    public double Gap => (Cost - Solution.LowerBound!.Value) / Cost;
}

internal static class Measure
{
    public static Measured Solve(ISolver solver, Problem problem, int seed = 1)
    {
        var clock = Stopwatch.StartNew();
        var solution = solver.Solve(problem, new SeededRandom(seed));
        return Judge(problem, solution, clock.Elapsed.TotalSeconds);
    }

    /// <summary>In seconds of processor time.</summary>
    public static Measured SolveExactly(Problem problem, ExactOptions options)
    {
        var clock = new CpuClock();
        var solution = new ExactSolver(options).Solve(problem, new SeededRandom(0));
        return Judge(problem, solution, clock.Seconds);
    }

    /// <summary>The median of three runs, in seconds of processor time.</summary>
    public static Measured SolveExactly(Problem problem, double gap) =>
        Median(() => SolveExactly(problem, new ExactOptions { Gap = gap }), run => run.Seconds);

    /// <summary>Starts a program that was built beside the benchmarks. The caller reads its output.</summary>
    public static Process Start(string program, string[] args)
    {
        var path = Path.Combine(AppContext.BaseDirectory, program);
        return Process.Start(new ProcessStartInfo("dotnet", [path, .. args]) { RedirectStandardOutput = true })!;
    }

    /// <summary>The middle one of several timings. A run of many seconds is steady enough to be timed once.</summary>
    public static T Median<T>(Func<T> run, Func<T, double> seconds)
    {
        var first = run();
        return seconds(first) > 10 ? first : new[] { first, run(), run() }.OrderBy(seconds).ElementAt(1);
    }

    /// <summary>At 10% interest, with a limit of twice the lowest reachable FEC, which always binds here.</summary>
    public static Problem Synthetic(int assets, int horizon, int actions = 2) =>
        SyntheticNetwork.AboveLowest(SyntheticNetwork.Make(assets, seed: 1, actions), horizon, multiple: 2);

    /// <summary>Like Case I, at 10% interest and a slack of 25%.</summary>
    public static Problem Generated(int assets, int horizon)
    {
        var network = NetworkGenerator.Generate(NetworkReader.Read("case-i").Network, assets, seed: 1);
        return SyntheticNetwork.Limited(network, horizon, share: 0.25);
    }

    public static void Header(string title, params string[] columns)
    {
        Console.WriteLine($"\n## {title}\n");
        Row(columns);
        Row([.. columns.Select(_ => "--:")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private static Measured Judge(Problem problem, Solution solution, double seconds)
    {
        var evaluation = problem.Evaluate(solution.Plan);
        if (!evaluation.IsFeasible)
            throw new InvalidOperationException("The plan is over the limit.");
        return new Measured(solution, evaluation.Cost, seconds);
    }
}
