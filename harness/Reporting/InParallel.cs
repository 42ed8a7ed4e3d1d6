using System.Collections.Concurrent;

namespace GridMaint.Reporting;

/// <summary>Shares the steps of a report, which differ much in length, among a few threads.</summary>
internal static class InParallel
{
    // A thread that draws holds a bitmap.
    private const int MostThreads = 4;

    public static void ForEach<T>(IEnumerable<T> items, Action<T> step, CancellationToken cancellation)
    {
        var oneAtATime = Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(MostThreads, Environment.ProcessorCount),
            CancellationToken = cancellation,
        };
        Parallel.ForEach(oneAtATime, options, step);
    }
}
