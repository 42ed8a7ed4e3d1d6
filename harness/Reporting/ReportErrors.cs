using GridMaint.Files;
using GridMaint.Running;

namespace GridMaint.Reporting;

/// <summary>Logs and counts the steps of a report that fail, so that the other steps can go on.</summary>
internal sealed class ReportErrors(RunLog log, CancellationToken cancellation)
{
    private const int MostShown = 10;

    private readonly Lock guard = new();

    public int Count { get; private set; }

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
            Add(what, error);
            return default;
        }
    }

    /// <summary>Says whether the step succeeded.</summary>
    public bool Try(string what, Action step) => Try(what, () =>
    {
        step();
        return true;
    });

    public void LogUnshown()
    {
        if (Count > MostShown)
            log.Fail($"{Count - MostShown:N0} more files could not be written.");
    }

    public void Add(string what, Exception error)
    {
        var message = error is OutputException ? error.Message : $"{what} failed: {RootCause.Of(error)}";
        lock (guard)
        {
            Count++;
            if (Count <= MostShown)
                log.Fail(message, error);
        }
    }
}
