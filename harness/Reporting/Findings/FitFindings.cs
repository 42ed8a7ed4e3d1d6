using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Findings;

/// <summary>What a fit shows: in sentences for the first layout, and in a table for all.</summary>
internal sealed class FitFindings(IReadOnlyList<LayoutFit> fits, Wording words)
{
    public string Nearest()
    {
        var distances = fits[0].Nearest.Select(
            nearest => words["fit.distance", nearest.MeanDistancePercent, words.Title(nearest.Solver.Family)]);
        return words["fit.nearest", words.Enumerate([.. distances]), words.Count(fits[0].FittedRows, "scenario")];
    }

    public string Winners() => Wording.Paragraph(
        PublishedFindings.Describe(fits[0].Winners, fits[0].WinnersByBest, words),
        words["fit.calibrated"],
        DecidingChoice());

    public DisplayTable Table()
    {
        var rows = fits.SelectMany(fit => fit.Nearest, (fit, nearest) => (Fit: fit, Nearest: nearest)).ToList();
        string Share(WinnerCount? count) => count is null ? "" : words["some-of", count.Same, count.Rows];

        DisplayColumn[] columns =
        [
            DisplayColumn.OfText(words["fit.layout"], rows, row => row.Fit.Layout ?? words["fit.default-layout"]),
            DisplayColumn.OfText(words["fit.variant"], rows, row => words.Title(row.Nearest.Solver)),
            DisplayColumn.OfNumbers(
                words["agreement.distance-percent"], rows, row => words.Number(row.Nearest.MeanDistancePercent, "F2")),
            DisplayColumn.OfNumbers(words["fit.same-winner"], rows, row => Share(row.Fit.Winners)),
            DisplayColumn.OfNumbers(words["fit.held-out-winner"], rows, row => Share(row.Fit.HeldOutWinners)),
        ];
        var keys = RunNotes.SweptKeys(rows.Select(row => row.Nearest.Solver), words);
        return DisplayTable.Ungrouped(columns, Wording.Paragraph(words["fit.note"], keys));
    }

    private string? DecidingChoice()
    {
        if (fits[0].DecidingChoice is not { } effect)
            return null;
        var counts = effect.Values.Select(value => words["fit.with-value", value.SameWinner, value.Value]);
        return words["fit.deciding-choice", words.Title(effect.Choice), words.Enumerate([.. counts])];
    }
}
