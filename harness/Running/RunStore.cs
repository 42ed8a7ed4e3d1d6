using System.Text.Json;
using GridMaint.Solvers;

namespace GridMaint.Running;

/// <summary>A run as found in the store.</summary>
/// <param name="Task">What was asked.</param>
/// <param name="Result">Null if the run is missing or its file is damaged.</param>
/// <param name="Implementation">Of the solver that wrote its file; null if there is no file.</param>
internal sealed record FoundRun(RunTask Task, RunResult? Result, string? Implementation)
{
    public bool IsDamaged => Result is null && Implementation is not null;

    public bool IsFinished => Result is { Status: not RunStatus.Failed };
}

/// <summary>A file for each finished run, named KEY-IMPLEMENTATION.json.</summary>
internal sealed class RunStore(string folder)
{
    public void Save(RunTask task, RunResult result, Plan? plan) => AtomicFile.Write(
        PathOf(task, task.Solver.Kind.Implementation),
        stream => JsonSerializer.Serialize(stream, StoredRun.Of(task, result, plan), StoreJson.Default.StoredRun));

    /// <summary>Looks only for a run by today's implementation of the solver.</summary>
    public FoundRun Find(RunTask task) => Find(task, task.Solver.Kind.Implementation);

    public List<FoundRun> FindAll(IEnumerable<RunTask> tasks, CancellationToken cancellation) => [.. tasks.Select(task =>
    {
        cancellation.ThrowIfCancellationRequested();
        return Find(task);
    })];

    /// <summary>Falls back on the newest run by another implementation, so that an update never hides stored results.</summary>
    public List<FoundRun> FindFromAnyVersion(IReadOnlyList<RunTask> tasks, CancellationToken cancellation)
    {
        var filesByKey = new Lazy<ILookup<string, FileInfo>>(() =>
            (Directory.Exists(folder) ? new DirectoryInfo(folder).EnumerateFiles("*-*.json") : []).ToLookup(file => file.Name.Split('-')[0]));
        return [.. tasks.Select(task =>
        {
            cancellation.ThrowIfCancellationRequested();
            var current = Find(task);
            return current.Implementation is not null ? current : filesByKey.Value[task.Key]
                .OrderByDescending(file => file.LastWriteTimeUtc)
                .Select(file => Find(task, Path.GetFileNameWithoutExtension(file.Name)[(task.Key.Length + 1)..]))
                .FirstOrDefault(older => older.IsFinished, current);
        })];
    }

    public Plan PlanOf(FoundRun run) =>
        Load(run.Task, run.Implementation!)?.Plan ?? throw new IOException($"the stored plan of {run.Task} changed while it was being read");

    private FoundRun Find(RunTask task, string implementation) =>
        File.Exists(PathOf(task, implementation)) ? new(task, Load(task, implementation)?.Result, implementation) : new(task, null, null);

    private (RunResult Result, Plan? Plan)? Load(RunTask task, string implementation)
    {
        try
        {
            using var file = new FileStream(PathOf(task, implementation), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return JsonSerializer.Deserialize(file, StoreJson.Default.StoredRun)?.Verify(task);
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private string PathOf(RunTask task, string implementation) => Path.Combine(folder, $"{task.Key}-{implementation}.json");
}
