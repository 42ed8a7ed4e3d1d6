using GridMaint.Experiments;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Statistics.Claims;

namespace GridMaint.Reporting.Screen;

/// <summary>The verdict and a table on standard output, in English like every other message.</summary>
internal sealed class TerminalReport(ExperimentSummary summary, Terminal terminal)
{
    private const int MostRows = 30;
    private const int MostRowsUnderTheVerdict = 10;
    private const int MostSolvers = 10;
    private const int MostSolversInTheVerdict = 2;
    private const int MostHigher = 3;
    private const int WidthOfAPipe = 160;

    private readonly Wording words = new(Language.English, summary.Manifest.Titles);

    private PublishedFindings Published => new(summary, words);

    private RunFindings Runs => new(summary, words);

    /// <summary>Short, since the page has the rest.</summary>
    public void WriteBrief()
    {
        WriteVerdict();
        if (summary.Fits.Count > 0)
            Write([new FitFindings(summary.Fits, words).Table()]);
        else if (summary.Standings.BestFirst.Count > MostSolversInTheVerdict)
            WriteSummary();
        else
            WriteCosts();

        // On a small screen the table has pushed the verdict out of sight.
        if (terminal.OutputWidth is not null && summary.Rows.Count > MostRowsUnderTheVerdict)
            terminal.Print($"\n{string.Join('\n', OpeningSentences.Of(summary, words))}");
        WriteCaveat();
    }

    /// <summary>For runs that get no page.</summary>
    public void WriteWhole()
    {
        WriteVerdict();
        Write([.. new CostTable(summary, words).Build().Split(Fits)]);
        WriteCaveat();
    }

    private void WriteCaveat()
    {
        if (summary.Manifest.Caveat is { } caveat)
            terminal.Print($"Note: {words.Say(caveat.Text)}");
    }

    private void WriteCosts()
    {
        var costs = new CostTable(summary, words, MostRows);
        TableColumn[]?[] everFewer = [null, [TableColumn.Best, TableColumn.Mean], [TableColumn.Mean]];
        var fitting = everFewer.Select(costs.Build).FirstOrDefault(Fits);
        Write(fitting is null ? [.. costs.Build([TableColumn.Mean]).Split(Fits)] : [fitting]);
    }

    private void WriteVerdict()
    {
        string?[] lines =
        [
            Runs.Incomplete(),
            new RunNotes(summary, words).Fallbacks(),
            .. OpeningSentences.Of(summary, words),
            Runs.UnequalEffort(),
            Published.Tally() is { } tally ? $"\n{tally}" : null,
            .. Published.Higher(MostHigher).Select(line => $"  {line}"),
            .. summary.Claims.Select(Describe),
            Runs.ScopeOfClaims(),
            summary.Claims.Count == 0 ? null : Runs.LowPower(),
        ];
        terminal.Print(string.Join('\n', lines.OfType<string>()) + "\n");
    }

    private string Describe(ClaimFinding finding) =>
        $"Claim {finding.OutcomeName}: {words.Say(finding.Claim.Text)}\n  {new ClaimEvidence(finding, words).Brief}";

    private void WriteSummary()
    {
        var all = new SummaryTable(summary, words).Build();
        static DisplayColumn Top(DisplayColumn column) => column with { Cells = [.. column.Cells.Take(MostSolvers)] };
        var columns = all.Columns.Select(Top).ToList();
        var omission = all.RowCount > MostSolvers ? $"These are the best {MostSolvers} of {all.RowCount}." : null;
        var best = DisplayTable.Ungrouped(columns, Wording.Paragraph(omission, all.Note));

        // Names too long for the screen go after the mean gap, where they can run on without breaking a column.
        Write([Fits(best) ? best : DisplayTable.Ungrouped([columns[1], columns[0]], best.Note)]);
    }

    private bool Fits(DisplayTable table) => TerminalTable.WidthOf(table) <= (terminal.OutputWidth + 1 ?? WidthOfAPipe);

    private void Write(List<DisplayTable> parts)
    {
        foreach (var part in parts)
            TerminalTable.Write(part, terminal);
        terminal.Print(parts[0].Note);
    }
}
