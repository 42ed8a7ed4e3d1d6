using GridMaint.Experiments;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Screen;

/// <summary>The table, the claims and last the answer, where the eye rests. In English, like every message.</summary>
internal sealed class TerminalReport(ExperimentSummary summary, Terminal terminal)
{
    private const int MostRows = 30;
    private const int MostSolvers = 10;
    private const int MostSolversSideBySide = 2;
    private const int MostHigher = 3;
    private const int WidthOfAPipe = 160;
    private const int TopicWidth = 9;
    private const int NarrowestClaim = 20;

    private readonly Wording words = new(Language.English, summary.Manifest.Titles);

    private int Width => terminal.OutputWidth ?? WidthOfAPipe;

    /// <summary>Short, since the page has the reasons and the methods.</summary>
    public void WriteBrief()
    {
        var shown = summary.Manifest.TableSolvers;
        if (summary.Fits.Count > 0)
            WriteFit();
        else if (shown.Count(solver => !solver.Kind.IsExact) > MostSolversSideBySide && summary.Standings.Units > 0)
            WriteSummary();
        else
            WriteCosts();
        WriteClaims();
        WriteAnswer([]);
    }

    /// <summary>For runs that get no page.</summary>
    public void WriteWhole()
    {
        var table = new CostTable(summary, words).Build();
        Write(table.Split(Fits), Wording.Paragraph(table.Notes));
        var published = new PublishedFindings(summary, words);
        WriteAnswer([published.Tally(), .. published.Higher(MostHigher).Select(Wording.Capitalised)]);
    }

    private void WriteFit()
    {
        var table = new FitFindings(summary.Fits, words).Table();
        Write([table], RunNotes.SweptKeys(summary.Manifest.Solvers, words));
    }

    private void WriteCosts()
    {
        var costs = new CostTable(summary, words, MostRows);
        TableColumn[]?[] everFewer = [null, [TableColumn.Best, TableColumn.Mean], [TableColumn.Mean]];
        var table = everFewer.Select(costs.Build).FirstOrDefault(Fits) ?? costs.Build([TableColumn.Mean]);
        Write(table.Split(Fits), Wording.Paragraph($"{words.PresentCost(summary.Manifest)}.", table.Omissions));
    }

    private void WriteSummary()
    {
        var all = new SummaryTable(summary, words).Build();
        static DisplayColumn Top(DisplayColumn column) => column with { Cells = [.. column.Cells.Take(MostSolvers)] };
        var columns = all.Columns.Select(Top).ToList();
        var omission = all.RowCount > MostSolvers ? $"These are the first {MostSolvers} of {all.RowCount}." : null;
        var whole = DisplayTable.Ungrouped(columns);

        // Names too long for the screen go after the mean gap, where they can run on without breaking a column.
        var table = Fits(whole) ? whole : DisplayTable.Ungrouped([columns[1], columns[0]]);
        Write([table], Wording.Paragraph(omission, all.Omissions, RunNotes.SweptKeys(summary.Manifest.Solvers, words)));
    }

    private void WriteClaims()
    {
        if (summary.Claims.Count == 0)
            return;
        var table = new ClaimsTable(summary, words).Build();
        var note = Wording.Paragraph(table.Note, new RunFindings(summary, words).ScopeOfClaims());
        Write([TerminalTable.Wrapped(table, Width, NarrowestClaim)], note);
    }

    private void WriteAnswer(string?[] furtherNotes)
    {
        var notes = new RunNotes(summary, words);
        var caveat = summary.Manifest.Caveat is { } given ? words.Say(given.Text) : null;
        var incomplete = new RunFindings(summary, words).Incomplete();
        string?[] all = [incomplete, notes.Fallbacks(), notes.LatePlans(), .. furtherNotes, caveat];
        var noted = all.OfType<string>().Select(note => new Finding(words["topic.note"], note));
        foreach (var (topic, text) in Answer.Of(summary, words).Concat(noted))
        {
            var lines = WordWrap.Lines(text, terminal.OutputWidth - TopicWidth);
            foreach (var (index, line) in lines.Index())
                terminal.Out.WriteLine((index == 0 ? topic : "").PadRight(TopicWidth) + line);
        }
    }

    // The last column stays free, since some consoles break the line on reaching it.
    private bool Fits(DisplayTable table) => TerminalTable.WidthOf(table) < Width;

    private void Write(IEnumerable<DisplayTable> parts, string? note)
    {
        foreach (var (index, part) in parts.Index())
        {
            if (index > 0)
                terminal.Out.WriteLine();
            TerminalTable.WriteRows(part, terminal);
        }

        if (!string.IsNullOrEmpty(note))
            terminal.Print(note);
        terminal.Out.WriteLine();
    }
}
