using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables;

/// <summary>How near each solver is to its published column: what can still be read when there are many.</summary>
internal static class AgreementTable
{
    public static DisplayTable Of(ExperimentSummary summary, Wording words)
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
        var conditions = new RunNotes(summary, words).Conditions([.. rows.Select(row => row.Solver)], hasTimes: false);
        return DisplayTable.Ungrouped(columns, words["agreement.note"]) with { Conditions = conditions };
    }
}
