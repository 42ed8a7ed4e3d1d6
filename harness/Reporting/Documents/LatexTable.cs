using System.Text;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

internal static class LatexTable
{
    private const int RowsOnAPage = 36;

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) => [OutputFile.Text("table.tex", () => Render(DisplayTable.Of(summary, Wording.English)))];

    private static string Render(DisplayTable table)
    {
        List<string> lines = [@"% For \input. Needs booktabs; with graphicx, a wide table also shrinks to the line."];
        foreach (var (index, rows) in Enumerable.Range(0, table.RowCount).Chunk(RowsOnAPage).Index())
        {
            // LaTeX can hold only so many floats.
            if (index > 0)
                lines.Add(@"\clearpage");
            lines.AddRange(table.SplitForPage().SelectMany(part => Float(part, rows)));
        }

        return new StringBuilder().AppendJoin('\n', lines).Append('\n').ToString();
    }

    private static IEnumerable<string> Float(DisplayTable table, int[] rows)
    {
        static string Row(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \\";
        var columns = table.Columns.ToList();
        return
        [
            @"\begin{table}[htbp]",
            @"\centering\footnotesize\setlength{\tabcolsep}{3pt}\providecommand{\resizebox}[3]{#3}",
            $@"\caption{{{Escape(table.Note)}}}",
            @"\smallskip\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            $@"\begin{{tabular}}{{{string.Concat(columns.Select(column => column.IsText ? 'l' : 'r'))}}}",
            @"\toprule",
            Row(table.Groups.Select(group => $@"\multicolumn{{{group.Count()}}}{{c}}{{{Escape(group.Key)}}}")),
            string.Concat(table.Groups.Skip(1).Select(group => $@"\cmidrule(lr){{{columns.IndexOf(group.First()) + 1}-{columns.IndexOf(group.Last()) + 1}}}")),
            Row(columns.Select(column => Escape(column.Header))),
            @"\midrule",
            .. rows.Select(row => Row(columns.Select(column => column.Cells[row]).Select(cell => cell.IsBold ? $@"\textbf{{{Escape(cell.Text)}}}" : Escape(cell.Text)))),
            @"\bottomrule",
            @"\end{tabular}}",
            @"\end{table}",
        ];
    }

    private static string Escape(string text) => string.Concat(text.Select((letter, index) => letter switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => @"\texttt{\char34}",

        // A row that began with one of these would give it to the \\ before it.
        '[' or ']' or '*' => $"{{{letter}}}",
        '-' or '`' when index > 0 && text[index - 1] is '-' or '!' or '?' or '`' => $"{{}}{letter}",
        _ => $"{letter}",
    }));
}
