using System.Diagnostics;
using Spectre.Console;

namespace GridMaint.Running;

/// <summary>A bar on a terminal and plain lines elsewhere. Failures show as they happen.</summary>
internal sealed class RunProgress(Task work, Runner runner, int total, RunLog log)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    /// <summary>Returns when the work has ended, and throws what it threw.</summary>
    public void Watch()
    {
        if (log.Terminal.ErrorIsScreen)
            WatchWithBar(log.Terminal.RichError());
        else
            WatchWithLines();
        work.GetAwaiter().GetResult();
    }

    private void WatchWithBar(IAnsiConsole console)
    {
        ProgressColumn[] columns =
            [new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn()];
        console.Progress().AutoClear(true).Columns(columns).Start(display =>
        {
            var bar = display.AddTask("Solving", maxValue: total);
            Poll(() => Advance(bar), ShowAboveBar);
        });

        void ShowAboveBar(string failure)
        {
            log.File.Error("{Message}", failure);
            console.WriteLine($"error: {failure}");
        }
    }

    private void Advance(ProgressTask bar)
    {
        bar.Description = $"Solved {runner.Finished:N0} of {total:N0}";
        bar.Value = runner.Finished;
    }

    private void WatchWithLines()
    {
        var clock = Stopwatch.StartNew();
        var nextLine = 1.0;
        Poll(WriteLineIfDue, failure => log.Fail(failure));

        // Lines grow further apart, so that a job of hours leaves a short log.
        void WriteLineIfDue()
        {
            var seconds = clock.Elapsed.TotalSeconds;
            if (seconds < nextLine || work.IsCompleted)
                return;
            log.Terminal.Say($"{runner.Finished:N0} of {total:N0} after {seconds:0} s");
            nextLine = seconds + Math.Clamp(seconds / 4, 1, 60);
        }
    }

    private void Poll(Action onTick, Action<string> onFailure)
    {
        bool isDone;
        do
        {
            isDone = Task.WaitAny([work], Tick) == 0;
            while (runner.Failures.TryDequeue(out var failure))
                onFailure(failure);
            onTick();
        }
        while (!isDone);
    }
}
