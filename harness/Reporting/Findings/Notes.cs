using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using GridMaint.Running.Store;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>What a reader must know of how the runs were made.</summary>
internal sealed class Notes(ExperimentSummary summary, Wording words)
{
    public const string FallbackMark = "†";

    private const int MostSolversNamed = 6;

    private readonly Manifest manifest = summary.Manifest;

    /// <summary>The keys of the variants whose titles give only values. Null if there are none.</summary>
    public static string? SweptKeys(IEnumerable<SolverEntry> solvers, Wording words)
    {
        var abridged = solvers.Where(words.IsAbridged);
        var keys = abridged.Select(solver => words.Bracketed(solver, swept => swept.Key)).Distinct().ToList();
        return keys.Count == 0 ? null : words["swept-keys", words.List(keys)];
    }

    /// <summary>Names the solvers that a figure or a table does not show. Null if there are none.</summary>
    public static string? LeftOut(string key, IEnumerable<SolverEntry> solvers, Wording words) =>
        solvers.Select(words.Title).ToList() is [_, ..] titles ? words[key, Some(titles, words)] : null;

    /// <summary>The manifest's own caveat, then the note on each kind of solver that has one.</summary>
    public IEnumerable<string> Caveats()
    {
        if (manifest.Caveat is { } caveat)
            yield return words.Say(caveat);
        foreach (var ofKind in manifest.Solvers.GroupBy(solver => solver.Kind.Name))
        {
            if (words.Optional($"solver.{ofKind.Key}") is { } note)
                yield return $"{words.List(Families(ofKind))}: {note}";
        }
    }

    /// <summary>The manifest's budgets, and the runs that they left without a plan. Null if there are none.</summary>
    public string? Budget() => OrNull(
        Budget("budget", manifest.MaxEvaluations, solver => solver.MaxEvaluations),
        Budget("time-limit", manifest.TimeLimit, solver => solver.Options.TimeLimit),
        Fallbacks());

    /// <summary>With the mark of <see cref="Fallbacks"/> if some of its runs have another method's plan.</summary>
    public string MarkedTitle(SolverEntry solver) =>
        words.Title(solver) + (summary.Fallbacks.Any(run => run.Task.Solver == solver) ? FallbackMark : "");

    /// <summary>Counts the runs whose plan is not their solver's. Null if there are none.</summary>
    public string? Fallbacks() => OrNull(summary.Fallbacks.GroupBy(run => run.Fallback).Select(DescribeFallbacks));

    /// <summary>What every caption that names the solvers must say of them. Null if there is nothing.</summary>
    public string? OnSolvers() => OrNull(SingleRuns(), Budget(), SweptKeys(manifest.Solvers, words));

    private static string? OrNull(params IEnumerable<string?> sentences) =>
        Wording.Paragraph(sentences) is [_, ..] text ? text : null;

    private static string Some(List<string> items, Wording words) => items.Count <= MostSolversNamed
        ? words.List(items)
        : words["and-more", words.List(items.Take(MostSolversNamed)), items.Count - MostSolversNamed];

    private string DescribeFallbacks(IGrouping<string?, FoundRun> runs)
    {
        var counts = runs.CountBy(run => run.Task.Solver).Select(each => $"{words.Title(each.Key)} ({each.Value})");
        var sentence = words[$"fallback.{runs.Key}", words.Count(runs.Count(), "run"), Some([.. counts], words)];
        return $"{FallbackMark} {sentence}";
    }

    private string? Budget(string key, double? shared, Func<SolverEntry, double?> budgetOf)
    {
        if (shared is null || !manifest.Heuristics.Any())
            return null;

        string Show(double? budget) => budget is null ? words["budget.none"] : words.Number(budget, "#,0.######");
        var exceptions = from solver in manifest.Heuristics
                         where budgetOf(solver) != shared
                         group Show(budgetOf(solver)) by solver.Family into family
                         select $"{words.Title(family.Key)} ({words.List(family.Distinct())})";
        var named = exceptions.ToList();
        return words[named.Count == 0 ? $"{key}.all" : $"{key}.except", shared, words.List(named)];
    }

    private string? SingleRuns()
    {
        var families = Families(manifest.Heuristics.Where(solver => solver.Kind.IsDeterministic));
        return families.Count == 0 || manifest.Runs == 1 ? null : words["single-runs", words.List(families)];
    }

    private List<string> Families(IEnumerable<SolverEntry> solvers) =>
        [.. solvers.Select(solver => words.Title(solver.Family)).Distinct()];
}
