using GridMaint.Experiments.Solvers;

namespace GridMaint.Running.Store;

/// <summary>Says why runs that the store already holds are solved again.</summary>
internal static class RepeatedRuns
{
    private const string IfItIsOutput =
        "If the program writes that file, pass its name under 'parameters' and not in the command.";

    private const string OtherNumber = "it was given a number in another form, such as 1 for 1.0.";

    /// <param name="runs">As they were found by today's implementation of each solver.</param>
    /// <param name="store">Where they were looked for.</param>
    public static IEnumerable<string> Reasons(IReadOnlyList<FoundRun> runs, RunStore store)
    {
        var failed = runs.Count(run => run.Result?.Status == RunStatus.Failed);
        if (failed > 0)
            yield return $"Trying again {Plural.Of(failed, "run")} that failed before.";

        var outdated = runs.Where(run => run.Implementation is null && store.Holds(run.Task));
        foreach (var family in outdated.GroupBy(run => run.Task.Solver.Family))
        {
            var task = family.First().Task;
            var stored = store.FindFromAnyVersion(task);
            var cause = stored.IsLateUnderRestart ? "under restart, a late plan no longer counts."
                : task.Solver.Program is { } program ? ChangeIn(program, stored.Result?.ProgramFiles)
                : "its code has changed.";
            yield return $"Solving {Plural.Of(family.Count(), "stored run")} of {family.Key} again: {cause}";
        }
    }

    /// <summary>Earlier releases stored no hash for each file.</summary>
    private static string ChangeIn(OutsideProgram program, IReadOnlyDictionary<string, string>? stored)
    {
        var now = program.FileHashes;
        if (stored is null && program.HasRespeltNumbers)
            return OtherNumber;
        if (stored is null)
            return $"one of its files has changed ({string.Join(", ", now.Keys)}). {IfItIsOutput}";

        if (program.Lacks(stored).ToList() is [_, ..] missing)
            return $"{string.Join(", ", missing)} is missing.";

        var changed = now.Keys.Union(stored.Keys)
            .Where(name => now.GetValueOrDefault(name) != stored.GetValueOrDefault(name))
            .ToList();
        return changed.Count == 0 ? OtherNumber : $"{string.Join(", ", changed)} has changed. {IfItIsOutput}";
    }
}
