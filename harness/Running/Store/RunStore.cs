using System.Text.Json;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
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

    public static List<FoundRun> FindAll(
        List<RunTask> tasks, Func<RunTask, FoundRun> find, CancellationToken cancellation)
    {
        var runs = new List<FoundRun>();
        foreach (var task in tasks)
        {
            cancellation.ThrowIfCancellationRequested();
            runs.Add(find(task));
        }

        return runs;
    }

    /// <summary>
    /// The names of the runs' files, a line for each. The copy of a study may name a program's files otherwise, and
    /// so give its runs other keys. Such a key follows the name, after a tab.
    /// </summary>
    public static string ListOf(IEnumerable<FoundRun> runs, Manifest manifest)
    {
        var copy = manifest with { Solvers = [.. manifest.Solvers.Select(new CommandCopies(manifest).Of)] };
        var tasksOfCopy = manifest.Programs.Any() ? RunTask.AllOf(copy) : runs.Select(run => run.Task);
        var lines = from pair in runs.Zip(tasksOfCopy, (run, task) => (Run: run, task.Key))
                    where pair.Run.Implementation is not null
                    let name = NameOf(pair.Run.Task, pair.Run.Implementation!)
                    select pair.Key == pair.Run.Task.Key ? $"{name}\n" : $"{name}\t{pair.Key}\n";
        return string.Concat(lines);
    }

    /// <summary>The study beside this one whose store has most of these runs. Null if none has any.</summary>
    public static string? StudyThatHolds(List<RunTask> tasks, OutputFolders output)
    {
        var results = new DirectoryInfo(Path.Combine(output.Results, ".."));
        var others = from folder in results.Exists ? results.GetDirectories() : []
                     let held = tasks.Count(new RunStore(OutputFolders.Around(folder.FullName).Store).Holds)
                     where held > 0 && folder.Name != output.Experiment
                     orderby held descending, folder.Name
                     select folder.Name;
        return others.FirstOrDefault();
    }

    public FoundRun Save(RunTask task, RunOutcome outcome)
    {
        var implementation = task.Solver.Implementation;
        var error = outcome.Result.Error is { } text ? AbsolutePaths.Shorten(text) : null;
        var stored = StoredRun.Of(task, outcome) with { Error = error };
        var path = PathOf(task, implementation);
        var before = File.Exists(path) ? Load(task, implementation)?.Result : null;
        if (before?.Cost is { } cost && !StoredRun.AreSameCost(cost, stored.Cost ?? 0))
            KeepReplaced(path);
        AtomicFile.Write(path, file => JsonSerializer.Serialize(file, stored, StoreJson.Default.StoredRun));
        return Found(task, outcome, implementation) with { IsJustSolved = true };
    }

    /// <summary>Looks only for a run by today's implementation of the solver, or one with the same results.</summary>
    public FoundRun Find(RunTask task)
    {
        var current = Find(task, task.Solver.Implementation);
        if (current.IsFinished)
            return current.IsOutdated ? FoundRun.Missing(task) : current;

        var earlier = SameResults.Before(task.Solver).Select(implementation => Find(task, implementation));
        var stored = earlier.Prepend(current).Where(run => run.Implementation is not null && !run.IsOutdated).ToList();
        return stored.Find(run => run.IsFinished) ?? stored.FirstOrDefault(current);
    }

    /// <summary>
    /// Falls back on the newest run by another implementation, so that an update never hides stored results.
    /// </summary>
    public FoundRun FindFromAnyVersion(RunTask task)
    {
        var current = Find(task);
        if (current.Implementation is not null)
            return current;

        var newestFirst = filesByKey.Value[task.Key].OrderByDescending(file => file.LastWriteTimeUtc);
        var older = newestFirst.Select(file => Find(task, ImplementationIn(file.Name))).ToList();
        return older.Find(run => run.IsFinished) ?? older.Find(run => run.IsDamaged) ?? current;
    }

    /// <summary>Finds the very files of a report, whatever else the store holds.</summary>
    public Func<RunTask, FoundRun> FindListedIn(string listPath)
    {
        var lines = File.Exists(listPath) ? File.ReadAllLines(listPath) : [];
        var listed = lines.Select(line => line.Split('\t')).ToLookup(cells => KeyIn(cells[^1]), cells => cells[0]);
        return task => listed[task.Key].FirstOrDefault() is { } name
            ? Find(task with { Key = KeyIn(name) }, ImplementationIn(name))
            : FindFromAnyVersion(task);
    }

    /// <summary>Whether it has a file of this run, by any implementation.</summary>
    public bool Holds(RunTask task) => filesByKey.Value.Contains(task.Key);

    /// <summary>The earlier version of a manifest that made this store. Null if today's has as much of it.</summary>
    public Manifest? EarlierVersionOf(Manifest current, IEnumerable<Manifest> newestFirst)
    {
        if (filesByKey.Value.Count == 0)
            return null;

        List<string> HeldKeys(Manifest manifest) => [.. RunTask.AllOf(manifest).Where(Holds).Select(task => task.Key)];
        var heldToday = HeldKeys(current);
        if (heldToday.Count == current.RunCount)
            return null;

        // The versions may share runs, so finding some of them proves nothing. Nor does finding a part of today's.
        var candidates = newestFirst.Select(manifest => (Manifest: manifest, Keys: HeldKeys(manifest)))
            .Where(each => !each.Keys.ToHashSet().IsProperSubsetOf(heldToday))
            .Select(each => (each.Manifest, Held: each.Keys.Count))
            .ToList();
        var whole = candidates.Where(each => each.Held == each.Manifest.RunCount);
        var fuller = candidates.Where(each => each.Held > heldToday.Count).OrderByDescending(each => each.Held);
        return whole.Concat(fuller).FirstOrDefault().Manifest;
    }

    public Plan PlanOf(FoundRun run) => run.KeptPlan
        ?? Load(run.Task, run.Implementation!)?.Plan
        ?? throw new IOException($"the stored plan of {run.Task} changed while it was being read");

    private static ILookup<string, FileInfo> ListByKey(string folder)
    {
        var files = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles("*-*.json") : [];
        return files.ToLookup(file => KeyIn(file.Name));
    }

    private static string NameOf(RunTask task, string implementation) => $"{task.Key}-{implementation}.json";

    private static string KeyIn(string name) => name.Split('-')[0];

    private static string ImplementationIn(string name) => Path.GetFileNameWithoutExtension(name).Split('-', 2)[^1];

    /// <summary>Only the first is kept, for that is the one that a report may have been published with.</summary>
    private void KeepReplaced(string path)
    {
        var kept = Path.Combine(folder, "replaced", Path.GetFileName(path));
        if (!File.Exists(kept))
            AtomicFile.Write(kept, file => file.Write(BusyFile.Retry(() => File.ReadAllBytes(path))));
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

    private string PathOf(RunTask task, string implementation) => Path.Combine(folder, NameOf(task, implementation));
}
