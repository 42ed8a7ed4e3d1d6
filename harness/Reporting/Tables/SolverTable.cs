using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables;

/// <summary>A row for each solver, over all scenarios: what can still be read when there are many solvers.</summary>
internal static class SolverTable
{
    public static DisplayTable Gaps(ExperimentSummary summary, Wording words)
    {
        var rows = summary.Comparable.Rows;
        IEnumerable<double?> GapsOf(SolverEntry solver) =>
            rows.SelectMany(row => row.CellOf(solver).Costs.Select(cost => row.GapPercent(cost)));
        double? SecondsOf(SolverEntry solver) => rows.Average(row => row.CellOf(solver).Seconds);

        var solvers = summary.Comparable.Solvers.OrderBy(solver => GapsOf(solver).Average()).ToList();
        DisplayColumn Numbers(string key, Func<SolverEntry, double?> value) =>
            DisplayColumn.OfNumbers(words[key], solvers, solver => words.Number(value(solver), "0.000"));
        DisplayColumn[] columns =
        [
            DisplayColumn.OfText(words["solver"], solvers, new Notes(summary, words).MarkedTitle),
            Numbers("solvers.mean-gap", solver => GapsOf(solver).Average()),
            Numbers("solvers.worst-gap", solver => GapsOf(solver).Max()),
            Numbers("seconds", SecondsOf),
        ];
        var reference = words.Name("reference", summary.GapReference);
        var note = words["solvers.note", reference, words.Count(rows.Count, "scenario")];
        var leftOut = Notes.LeftOut("left-out.failed", summary.Comparable.LeftOut, words);
        return DisplayTable.Ungrouped(columns, Wording.Paragraph(note, leftOut, new Notes(summary, words).OnSolvers()));
    }

    public static DisplayTable Agreement(ExperimentSummary summary, Wording words)
    {
        var rows = summary.Agreements;
        DisplayColumn Numbers(string key, Func<Agreement, string> text) =>
            DisplayColumn.OfNumbers(words[key], rows, text);
        DisplayColumn[] columns =
        [
            DisplayColumn.OfText(words["solver"], rows, row => words.Title(row.Solver)),
            Numbers("scenarios", row => $"{row.Rows}"),
            Numbers("agreement.distance-percent", row => words.Number(row.MeanDistancePercent, "0.00")),
            Numbers("comparison.difference", row => words.Signed(row.MeanDifferencePercent)),
            Numbers("agreement.r", row => words.Number(row.GapCorrelation, "0.00")),
        ];
        var note = Wording.Paragraph(words["agreement.note"], new Notes(summary, words).OnSolvers());
        return DisplayTable.Ungrouped(columns, note);
    }
}
