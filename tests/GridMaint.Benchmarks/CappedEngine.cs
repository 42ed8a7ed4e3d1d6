using System.Text.Json;

namespace GridMaint.Benchmarks;

/// <summary>Runs a plain engine in a process of its own, because an engine may overrun its time limit by far.</summary>
internal static class CappedEngine
{
    /// <summary>The first argument of such a process. The second is its job.</summary>
    public const string Flag = "--capped-engine";

    /// <summary>An engine that has not reached the gap by the cap counts as having taken just the cap.</summary>
    public static PlainResult Solve(RaceCase race, string engine, double gap, double cap)
    {
        var job = JsonSerializer.Serialize(new Job(race, engine, gap, cap));
        using var process = Measure.Start("GridMaint.Benchmarks.dll", [Flag, job]);
        ReadAnswer(process.StandardOutput);
        var answer = Task.Run(() => ReadAnswer(process.StandardOutput));
        var isInTime = answer.Wait(TimeSpan.FromSeconds(cap));
        var result = isInTime ? JsonSerializer.Deserialize<PlainResult>(answer.Result) : null;
        process.Kill();
        process.WaitForExit();
        return result is { ReachedGap: true } ? result : new PlainResult(Cost: null, ReachedGap: false, cap);
    }

    /// <summary>Answers once when the model is built, and again with the result.</summary>
    public static int Serve(string jobText)
    {
        var job = JsonSerializer.Deserialize<Job>(jobText)!;
        using var model = new PlainModel(job.Race.Load(), job.Engine);

        // This also readies the serialiser, so that the second answer is not held up.
        Answer(new PlainResult(Cost: null, ReachedGap: false, Seconds: 0));
        Answer(model.Solve(job.Gap, job.Cap));
        return 0;
    }

    private static void Answer(PlainResult result) => Console.WriteLine(JsonSerializer.Serialize(result));

    // An engine may print lines of its own.
    private static string ReadAnswer(StreamReader output)
    {
        while (output.ReadLine() is { } line)
        {
            if (line.StartsWith('{'))
                return line;
        }

        throw new InvalidOperationException("The engine's process ended without an answer.");
    }

    private sealed record Job(RaceCase Race, string Engine, double Gap, double Cap);
}
