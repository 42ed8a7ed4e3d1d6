using System.Collections.Concurrent;
using GridMaint.Files;
using GridMaint.Running;

namespace GridMaint.Reporting;

/// <summary>Collects the steps of a report that fail, on any thread, so that the other steps can go on.</summary>
internal sealed class ReportErrors(CancellationToken cancellation)
{
    private const int MostShown = 10;

    private readonly ConcurrentQueue<Failure> failures = new();

    public int Count => failures.Count;

    /// <summary>The step's result, or the default if it failed.</summary>
    public T? Try<T>(string what, Func<T> step)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return step();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            failures.Enqueue(new Failure(what, error));
            return default;
        }
    }

    /// <summary>Says whether the step succeeded.</summary>
    public bool Try(string what, Action step) => Try(what, () =>
    {
        step();
        return true;
    });

    public void Show(RunLog log)
    {
        foreach (var (index, (what, error)) in failures.Index())
        {
            var message = error is OutputException ? error.Message : $"{what} failed: {RootCause.Of(error)}";
            if (index >= MostShown)
                log.File.Error(error, "{Message}", message);
            else if (RootCause.IsExpected(error))
                log.Fail(message, error);
            else
                log.FailWithTrace(message, error);
        }

        if (Count > MostShown)
            log.Fail($"{log.FilePath} has {Plural.Of(Count - MostShown, "more failure")}.");
    }

    private sealed record Failure(string What, Exception Error);
}
