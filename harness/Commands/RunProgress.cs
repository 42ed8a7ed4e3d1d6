using System.Diagnostics;
using GridMaint.Running;
using Spectre.Console;

namespace GridMaint.Commands;

/// <summary>A bar on a terminal and plain lines elsewhere. Failures show as they happen.</summary>
internal static class RunProgress
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    public static void Watch(Task work, Runner runner, int total, RunLog log, Terminal terminal)
    {
        if (terminal.ErrorIsScreen)
            WatchWithBar(work, runner, total, log, terminal.RichError());
        else
            WatchWithLines(work, runner, total, log, terminal);
        work.GetAwaiter().GetResult();
    }

    private static void WatchWithBar(Task work, Runner runner, int total, RunLog log, IAnsiConsole console) => console.Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
        .Start(display =>
        {
            var bar = display.AddTask("Solving", maxValue: total);
            Poll(work, runner, onTick: () => bar.Description($"Solved {runner.Finished:N0} of {total:N0}").Value = runner.Finished, onFailure: failure =>
            {
                log.File.Error("{Message}", failure);
                console.WriteLine($"error: {failure}");
            });
        });

    private static void WatchWithLines(Task work, Runner runner, int total, RunLog log, Terminal terminal)
    {
        // Lines grow further apart, so that a job of hours leaves a short log.
        var clock = Stopwatch.StartNew();
        var nextLine = 1.0;
        Poll(work, runner, onFailure: failure => log.Fail(failure), onTick: () =>
        {
            var seconds = clock.Elapsed.TotalSeconds;
            if (seconds < nextLine || work.IsCompleted)
                return;
            terminal.Error.WriteLine($"{runner.Finished:N0} of {total:N0} after {seconds:0} s");
            nextLine = seconds + Math.Clamp(seconds / 4, 1, 60);
        });
    }

    private static void Poll(Task work, Runner runner, Action onTick, Action<string> onFailure)
    {
        for (var isDone = false; !isDone; onTick())
        {
            isDone = Task.WaitAny([work], Tick) == 0;
            while (runner.Failures.TryDequeue(out var failure))
                onFailure(failure);
        }
    }
}
