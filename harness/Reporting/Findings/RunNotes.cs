using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using GridMaint.Running.Store;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Findings;

/// <summary>What a reader must know of how the runs were made.</summary>
internal sealed class RunNotes(ExperimentSummary summary, Wording words)
{
    public const string FallbackMark = "†";

    private const int MostNamed = 6;

    private readonly Manifest manifest = summary.Manifest;

    /// <summary>What gaps are measured from, as a phrase.</summary>
    public string Reference => words.Name("reference", summary.GapReference);

    private bool Restarts => manifest.Heuristics.Any(solver => solver.Restarts);

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(List<string> items, Wording words) => items.Count <= MostNamed
        ? words.List(items)
        : words["and-more", words.List(items.Take(MostNamed)), items.Count - MostNamed];

    /// <summary>The keys of the variants whose titles give only values. Null if there are none.</summary>
    public static string? SweptKeys(IEnumerable<SolverEntry> solvers, Wording words)
    {
        var abridged = solvers.Where(words.IsAbridged);
        var keys = abridged.Select(solver => words.Bracketed(solver, swept => words.Title(swept.Key)));
        return keys.Any() ? words["swept-keys", words.List(keys.Distinct())] : null;
    }

    /// <summary>Names the solvers that a figure or a table does not show. Null if there are none.</summary>
    public static string? LeftOut(string key, IEnumerable<SolverEntry> solvers, Wording words) =>
        solvers.Select(words.Title).ToList() is [_, ..] titles ? words[key, Some(titles, words)] : null;

    /// <summary>Names the generated networks that some of these pools lack. Null if each has all of its size.</summary>
    public string? MissingNetworks(string key, IEnumerable<Pool> pools)
    {
        var bySize = manifest.Networks.Where(each => each.SizeGroup is not null).ToLookup(each => each.SizeGroup);
        var missing = pools.SelectMany(pool => bySize[pool.Scenario.Network.SizeGroup].Except(pool.Networks));
        var names = missing.Distinct().Select(network => words.Title(network.Name)).ToList();
        return names.Count == 0 ? null : words[key, Some(names, words)];
    }

    /// <summary>Says what the gap of a mean is, and how many of these scenarios have none.</summary>
    public string OnGaps(IEnumerable<ScenarioSummary> rows)
    {
        // A mean that equals a reference of zero has the gap 0.
        var withBlanks = rows.Where(row => row.Cells.Any(cell => cell.HasCosts && row.GapPercent(cell.Mean) is null));
        return Wording.Paragraph(words["table.gap", Reference], WithoutGaps(withBlanks));
    }

    /// <summary>Counts the scenarios that have plans but no gaps, for each reason. Null if there are none.</summary>
    public string? WithoutGaps(IEnumerable<ScenarioSummary> rows)
    {
        var lacking = rows.Where(row => row.LacksGaps);
        var reasons = lacking.CountBy(row => row.Reference is null ? "gap.lacking" : "gap.zero");
        return OrNull(reasons.Select(reason => words[reason.Key, words.Count(reason.Value, "scenario")]));
    }

    /// <summary>What each built-in kind of solver is, and what it owes to the paper.</summary>
    public IEnumerable<string> OnKinds()
    {
        foreach (var ofKind in manifest.Solvers.GroupBy(solver => solver.Kind.Name))
        {
            if (words.Optional($"solver.{ofKind.Key}") is { } note)
                yield return $"{words.List(Families(ofKind))}: {note}";
        }
    }

    /// <summary>The manifest's budgets, and the runs that they left without a plan. Null if there are none.</summary>
    public string? Budget() => OrNull(
        Budget(Restarts ? "start-budget" : "budget", manifest.MaxEvaluations, solver => solver.MaxEvaluations),
        Budget("time-limit", manifest.TimeLimit, solver => solver.Options.TimeLimit),
        Naming("restarts", solver => solver.Restarts),
        LatePlans(),
        Fallbacks());

    /// <summary>Counts the plans that came after their time limit. Null if there are none.</summary>
    public string? LatePlans()
    {
        var late = summary.Runs.Where(run => run.IsLate && manifest.Solvers.Contains(run.Task.Solver)).ToList();
        return late.Count == 0 ? null : words["late", words.Count(late.Count, "run"), CountsBySolver(late)];
    }

    /// <summary>With the mark of <see cref="Fallbacks"/> if some of its runs have another method's plan.</summary>
    public string MarkedTitle(SolverEntry solver) => words.Title(solver) + (HasStandIns(solver) ? FallbackMark : "");

    public bool HasStandIns(SolverEntry solver) => summary.Fallbacks.Any(run => run.Task.Solver == solver);

    /// <summary>For a table whose bold marks the lowest cost of these solvers.</summary>
    public string? OnStandInsInBold(IEnumerable<SolverEntry> solvers) =>
        solvers.Any(HasStandIns) ? words["table.bold-stand-ins", FallbackMark] : null;

    /// <summary>Counts the runs whose plan is not their solver's. Null if there are none.</summary>
    public string? Fallbacks() => OrNull(summary.Fallbacks.GroupBy(run => run.Fallback).Select(DescribeFallbacks));

    /// <summary>What every caption that names the solvers must say of them. Null if there is nothing.</summary>
    public string? OnSolvers(IEnumerable<SolverEntry> named) => OrNull(
        manifest.Runs > 1 ? Naming("single-runs", solver => solver.Kind.IsDeterministic) : null,
        Budget(),
        SweptKeys(named, words));

    /// <summary>For a caption that gives times. Null if there is nothing to say of them.</summary>
    public string? OnTimes() => Naming("start-up", solver => solver.Kind.IsProgram);

    /// <summary>How the runs of the solvers that a table shows were made.</summary>
    public string Conditions(IReadOnlyList<SolverEntry> shown, bool hasTimes)
    {
        var notes = new RunNotes(summary.Narrowed(shown, _ => true), words);
        return Wording.Paragraph(notes.OnSolvers(shown), hasTimes ? notes.OnTimes() : null);
    }

    private static string? OrNull(params IEnumerable<string?> sentences) =>
        Wording.Paragraph(sentences) is [_, ..] text ? text : null;

    private string DescribeFallbacks(IGrouping<string?, FoundRun> runs) =>
        $"{FallbackMark} {words[$"fallback.{runs.Key}", words.Count(runs.Count(), "run"), CountsBySolver(runs)]}";

    private string CountsBySolver(IEnumerable<FoundRun> runs)
    {
        var counts = runs.CountBy(run => run.Task.Solver).Select(each => $"{words.Title(each.Key)} ({each.Value})");
        return Some([.. counts], words);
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

    /// <summary>A sentence whose subject is the heuristics to which something applies.</summary>
    private string? Naming(string key, Func<SolverEntry, bool> applies) =>
        Families(manifest.Heuristics.Where(applies)) switch
        {
            [] => null,
            [var only] => words[$"{key}.one", only],
            { Count: <= MostNamed } some => words[$"{key}.many", words.Enumerate(some)],
            var many => words[$"{key}.many", Some(many, words)],
        };

    private List<string> Families(IEnumerable<SolverEntry> solvers) =>
        [.. solvers.Select(solver => words.Title(solver.Family)).Distinct()];
}
