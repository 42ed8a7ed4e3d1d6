using GridMaint.Solvers;
using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Search;

namespace GridMaint.Benchmarks;

/// <summary>The exact solver on badly scaled networks. It fails if a run ends early, or is wrong.</summary>
internal static class AwkwardNetworks
{
    private const int Count = 2000;
    private const int FirstSeed = 100_000;
    private const double WorkLimit = 1;

    public static void Run()
    {
        string[] columns = ["Size", "Optimal", "Within 0.01%", "Widest gap", "Ended early", "Wrong", "Seconds"];
        Measure.Header($"{Count:N0} awkward networks of each size, with a work limit of {WorkLimit}", columns);
        var faults = Summarise("Small, against brute force", AwkwardProblem.Small, AgreesWithBruteForce);
        faults += Summarise("Up to 600 assets", AwkwardProblem.Large, IsConsistent);
        if (faults > 0)
            throw new InvalidOperationException($"{faults} runs ended early for a numerical reason, or were wrong.");
    }

    /// <summary>Returns how many runs ended early or were wrong.</summary>
    private static int Summarise(string size, Func<int, Problem> make, Func<Problem, Solution, bool> isRight)
    {
        var runs = Enumerable.Range(FirstSeed, Count).Select(seed => Solve(make(seed), isRight)).ToList();
        var endedEarly = runs.Count(run => run.EndedEarly);
        var wrong = runs.Count(run => !run.IsRight);
        Measure.Row(
            size,
            $"{runs.Count(run => run.Gap <= Solution.OptimalityTolerance):N0}",
            $"{runs.Count(run => run.Gap <= 1e-4):N0}",
            $"{runs.Max(run => run.Gap):0.0000%}",
            $"{endedEarly}",
            $"{wrong}",
            $"{runs.Sum(run => run.Seconds):0.00}");
        return endedEarly + wrong;
    }

    private static Outcome Solve(Problem problem, Func<Problem, Solution, bool> isRight)
    {
        var clock = new CpuClock();
        var budget = new Budget(long.MaxValue, timeLimit: null, CancellationToken.None);
        var run = new ExactRun(problem, Solution.OptimalityTolerance, budget);
        var solution = ExactSearch.Run(run, new() { WorkLimit = WorkLimit });
        var seconds = clock.Seconds;

        // Whatever the cause, an unproven run that has work left has given up.
        var gaveUp = !solution.IsOptimal && run.Work.Units < WorkLimit;
        return new Outcome(run.Bounds.Gap, run.NumericalStops > 0 || gaveUp, isRight(problem, solution), seconds);
    }

    private static bool AgreesWithBruteForce(Problem problem, Solution solution)
    {
        var optimum = Reference.BruteForce(problem);
        var isBoundTrue = solution.LowerBound <= optimum * (1 + 1e-11);
        return solution.IsOptimal && isBoundTrue && IsConsistent(problem, solution);
    }

    /// <summary>Whether the plan, priced independently, keeps the limits and is as near the bound as said.</summary>
    private static bool IsConsistent(Problem problem, Solution solution)
    {
        var (cost, fec) = Reference.Price(problem, solution.Plan);
        var isNearBound = cost - solution.LowerBound <= 1.0001 * Solution.OptimalityTolerance * cost;
        return Reference.KeepsLimits(problem, fec) && (isNearBound || !solution.IsOptimal);
    }

    private sealed record Outcome(double Gap, bool EndedEarly, bool IsRight, double Seconds);
}
