using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Findings;

/// <summary>What a reader must know of how the runs were made.</summary>
internal sealed class Notes(Manifest manifest, Wording words)
{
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

    /// <summary>The evaluation budget and its exceptions. Null if the manifest sets none.</summary>
    public string? Budget()
    {
        if (manifest.MaxEvaluations is not { } budget || !manifest.Heuristics.Any())
            return null;
        var exceptions = manifest.OutsideBudget.GroupBy(solver => solver.Family).Select(DescribeBudgets).ToList();
        return words[exceptions.Count == 0 ? "budget.all" : "budget.except", budget, words.List(exceptions)];
    }

    /// <summary>What every caption that names the solvers must say of them. Null if there is nothing.</summary>
    public string? OnSolvers() => Wording.Paragraph(SingleRuns(), Budget(), SweptKeys()) is [_, ..] text ? text : null;

    private string? SweptKeys()
    {
        var abridged = manifest.Solvers.Where(words.IsAbridged);
        var keys = abridged.Select(solver => words.Bracketed(solver, swept => swept.Key)).Distinct().ToList();
        return keys.Count == 0 ? null : words["swept-keys", words.List(keys)];
    }

    private string? SingleRuns()
    {
        var families = Families(manifest.Heuristics.Where(solver => solver.Kind.IsDeterministic));
        return families.Count == 0 || manifest.Runs == 1 ? null : words["single-runs", words.List(families)];
    }

    private List<string> Families(IEnumerable<SolverEntry> solvers) =>
        [.. solvers.Select(solver => words.Title(solver.Family)).Distinct()];

    private string DescribeBudgets(IGrouping<string, SolverEntry> family)
    {
        var budgets = family.Select(solver => solver.MaxEvaluations).Distinct();
        var shown = budgets.Select(budget => budget is { } count ? words.Number(count, "N0") : words["budget.none"]);
        return $"{words.Title(family.Key)} ({words.List(shown)})";
    }
}
