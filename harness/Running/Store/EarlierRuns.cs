using GridMaint.Experiments.Solvers;
using GridMaint.Running.Programs;

namespace GridMaint.Running.Store;

/// <summary>The stored results of runs that are about to be solved again.</summary>
internal sealed class EarlierRuns
{
    private readonly Dictionary<RunTask, RunResult> resultByTask = [];

    public EarlierRuns(IEnumerable<RunTask> tasks, Func<RunTask, FoundRun> find, CancellationToken cancellation)
    {
        foreach (var task in tasks)
        {
            cancellation.ThrowIfCancellationRequested();
            if (find(task) is { IsFinished: true, Result: { Cost: not null } result })
                resultByTask[task] = result with { Trace = [] };
        }
    }

    /// <summary>The programs and files that those runs used, and that are not there now.</summary>
    public IEnumerable<(OutsideProgram Program, string File)> MissingFiles()
    {
        var firstRuns = resultByTask.Where(run => run.Key.Solver.Program is not null)
            .DistinctBy(run => run.Key.Solver.Family);
        foreach (var (task, result) in firstRuns)
        {
            var program = task.Solver.Program!;
            var isFound = Executable.Find(program.Command[0], program.Folder) is not null;
            var arguments = program.Lacks(result.ProgramFiles).Where(file => file != program.Command[0]);
            foreach (var file in isFound ? arguments : arguments.DefaultIfEmpty(program.Command[0]))
                yield return (program, file);
        }
    }

    /// <summary>Says how many costs came out the same, and logs each that did not.</summary>
    public void Compare(IEnumerable<FoundRun> solved, RunLog log)
    {
        var (same, different) = (0, new List<RunTask>());

        // A run that failed this time is represented by its stored result.
        foreach (var run in solved.Where(run => run.IsJustSolved))
        {
            if (!resultByTask.TryGetValue(run.Task, out var before) || run.Result?.Cost is not { } cost)
                continue;
            if (StoredRun.AreSameCost(cost, before.Cost!.Value))
            {
                same++;
                continue;
            }

            different.Add(run.Task);
            log.File.Information("{Task} cost {Before} before, and {Now} now", run.Task.ToString(), before.Cost, cost);
        }

        if (same + different.Count == 0)
            return;
        log.Say($"Costs compared with the stored runs: {same:N0} the same, {different.Count:N0} different.");
        if (different.Exists(task => task.Solver.Options.TimeLimit is not null))
            log.Say("The cost of a run with a time limit depends on the speed of the machine.");
    }
}
