using System.Text.Json;
using GridMaint.Files;
using GridMaint.Solvers;

namespace GridMaint.Running.Store;

/// <summary>
/// A file for each finished run, named KEY-IMPLEMENTATION.json. Each is read once, if its plan fits in memory.
/// </summary>
internal sealed class RunStore(string folder)
{
    private const long MostCellsKept = 64 << 20;

    private readonly Lazy<ILookup<string, FileInfo>> filesByKey = new(() => ListByKey(folder));
    private long cellsSeen;

    public FoundRun Save(RunTask task, RunOutcome outcome)
    {
        var implementation = task.Solver.Implementation;
        var stored = StoredRun.Of(task, outcome);
        var path = PathOf(task, implementation);
        AtomicFile.Write(path, file => JsonSerializer.Serialize(file, stored, StoreJson.Default.StoredRun));
        return Found(task, outcome, implementation);
    }

    /// <summary>Looks only for a run by today's implementation of the solver.</summary>
    public FoundRun Find(RunTask task) => Find(task, task.Solver.Implementation);

    public List<FoundRun> FindAll(IEnumerable<RunTask> tasks, CancellationToken cancellation) =>
        Each(tasks, Find, cancellation);

    /// <summary>
    /// Falls back on the newest run by another implementation, so that an update never hides stored results.
    /// </summary>
    public List<FoundRun> FindFromAnyVersion(IEnumerable<RunTask> tasks, CancellationToken cancellation) =>
        Each(tasks, FindFromAnyVersion, cancellation);

    public Plan PlanOf(FoundRun run) => run.KeptPlan
        ?? Load(run.Task, run.Implementation!)?.Plan
        ?? throw new IOException($"the stored plan of {run.Task} changed while it was being read");

    private static List<FoundRun> Each(
        IEnumerable<RunTask> tasks, Func<RunTask, FoundRun> find, CancellationToken cancellation)
    {
        var runs = new List<FoundRun>();
        foreach (var task in tasks)
        {
            cancellation.ThrowIfCancellationRequested();
            runs.Add(find(task));
        }

        return runs;
    }

    private static ILookup<string, FileInfo> ListByKey(string folder)
    {
        var files = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles("*-*.json") : [];
        return files.ToLookup(file => file.Name.Split('-')[0]);
    }

    private static string ImplementationIn(FileInfo file) =>
        Path.GetFileNameWithoutExtension(file.Name).Split('-', 2)[1];

    private FoundRun FindFromAnyVersion(RunTask task)
    {
        var current = Find(task);
        if (current.Implementation is not null)
            return current;
        var newestFirst = filesByKey.Value[task.Key].OrderByDescending(file => file.LastWriteTimeUtc);
        var older = newestFirst.Select(file => Find(task, ImplementationIn(file)));
        return older.FirstOrDefault(run => run.IsFinished, current);
    }

    private FoundRun Find(RunTask task, string implementation) => File.Exists(PathOf(task, implementation))
        ? Found(task, Load(task, implementation), implementation)
        : FoundRun.Missing(task);

    private FoundRun Found(RunTask task, RunOutcome? outcome, string implementation)
    {
        var plan = outcome?.Plan;
        var cells = plan is null ? 0 : plan.AssetCount * plan.Horizon;
        var hasRoom = Interlocked.Add(ref cellsSeen, cells) <= MostCellsKept;
        return new FoundRun(task, outcome?.Result, implementation) { KeptPlan = hasRoom ? plan : null };
    }

    private RunOutcome? Load(RunTask task, string implementation)
    {
        const FileShare WithWriters = FileShare.ReadWrite | FileShare.Delete;
        try
        {
            var path = PathOf(task, implementation);
            FileStream Open() => new(path, FileMode.Open, FileAccess.Read, WithWriters, bufferSize: 0);
            using var file = BusyFile.Retry(Open);
            return JsonSerializer.Deserialize(file, StoreJson.Default.StoredRun)?.Verify(task);
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private string PathOf(RunTask task, string implementation) =>
        Path.Combine(folder, $"{task.Key}-{implementation}.json");
}
