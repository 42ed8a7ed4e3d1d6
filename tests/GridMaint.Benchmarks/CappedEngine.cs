using System.Text.Json;
using GridMaint.Solvers;

namespace GridMaint.Benchmarks;

/// <summary>
/// Runs an engine in a process of its own, and ends that after a given processor time. An engine's own limit goes by
/// the clock, and may be overrun by far.
/// </summary>
internal static class CappedEngine
{
    /// <summary>The first argument of such a process. The second is its job.</summary>
    public const string Flag = "--capped-engine";

    /// <summary>HiGHS on the <see cref="FlowModel"/>. The other engines take the <see cref="PlainModel"/>.</summary>
    public const string Flow = "HiGHS, flow";

    private const double NoTimeLimit = 1e6;

    // The system counts another process's time in ticks of 10 ms, and its answer takes a moment to write.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(30);

    private static readonly EngineResult Nothing = new(Cost: null, ReachedGap: false, Seconds: 0);

    /// <summary>Where the engine stood when it reached the gap, or else at the cap.</summary>
    public static EngineResult Solve(RaceCase race, string engine, double gap, double cap)
    {
        var job = JsonSerializer.Serialize(new Job(race, engine, gap));
        using var process = Measure.Start("GridMaint.Benchmarks.dll", [Flag, job]);
        if (ReadAnswer(process.StandardOutput) is not { } first)
            throw new InvalidOperationException($"{engine} ended before it began to solve.");
        var end = process.TotalProcessorTime + TimeSpan.FromSeconds(cap) + Grace;

        var reading = Task.Run(() => LastAnswerWithin(cap, first, process.StandardOutput));
        while (!reading.Wait(millisecondsTimeout: 20) && process.TotalProcessorTime < end)
            process.Refresh();
        process.Kill();
        process.WaitForExit();
        var last = reading.Result;
        return last.ReachedGap ? last : last with { Seconds = cap };
    }

    /// <summary>Answers once when the model is built, then with each result, and waits to be ended.</summary>
    public static int Serve(string jobText)
    {
        var job = JsonSerializer.Deserialize<Job>(jobText)!;
        Action<Job, Problem, Action<EngineResult>> solve = job.Engine == Flow ? SolveFlow : SolvePlain;

        // A toy loads the engine's code first, as the warm-up does for the exact solver.
        var toy = SyntheticNetwork.Limited(SyntheticNetwork.Make(assets: 6, seed: 1), horizon: 2, share: 0.5);
        solve(job, toy, _ => { });
        solve(job, job.Race.Load(), result => Console.WriteLine(JsonSerializer.Serialize(result)));
        Thread.Sleep(TimeSpan.FromMinutes(1));
        return 0;
    }

    private static void SolvePlain(Job job, Problem problem, Action<EngineResult> answer)
    {
        using var model = new PlainModel(problem, job.Engine);
        answer(Nothing);
        answer(model.Solve(job.Gap, NoTimeLimit));
    }

    private static void SolveFlow(Job job, Problem problem, Action<EngineResult> answer)
    {
        var model = FlowModel.Build(problem);
        var latest = Nothing;
        answer(latest);
        var clock = new CpuClock();
        var hasReachedGap = model.Solve(job.Gap, (cost, bound) =>
        {
            var now = latest with { Cost = Finite(cost), Bound = Finite(bound) };
            if (now != latest)
                answer(now with { Seconds = clock.Seconds });
            latest = now;
        });
        answer(latest with { ReachedGap = hasReachedGap, Seconds = clock.Seconds });
    }

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private static EngineResult LastAnswerWithin(double cap, EngineResult last, StreamReader output)
    {
        while (!last.ReachedGap && ReadAnswer(output) is { } answer && answer.Seconds <= cap)
            last = answer;
        return last;
    }

    // An engine may print lines of its own.
    private static EngineResult? ReadAnswer(StreamReader output)
    {
        while (output.ReadLine() is { } line)
        {
            if (line.StartsWith('{') && line.EndsWith('}'))
                return JsonSerializer.Deserialize<EngineResult>(line);
        }

        return null;
    }

    private sealed record Job(RaceCase Race, string Engine, double Gap);
}
