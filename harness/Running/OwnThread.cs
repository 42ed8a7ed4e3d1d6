namespace GridMaint.Running;

internal static class OwnThread
{
    /// <summary>For work that blocks or never yields, for which the pool would add threads only slowly.</summary>
    public static Task Run(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
