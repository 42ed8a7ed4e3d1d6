using GridMaint.Reporting.Tables;
using static GridMaint.Reporting.Documents.LatexText;

namespace GridMaint.Reporting.Documents;

internal static class LatexTable
{
    private const int RowsOnAPage = 36;
    private const int MostColumnsInHalfAPage = 6;
    private const int MostColumnsOnANarrowPage = 14;
    private const int MostRowsOfAHalf = 20;

    // LaTeX can hold back only so many floats.
    private const int MostWaitingFloats = 8;

    /// <summary>Such as "tab:paper:comparison". Whatever a label cannot hold is spelt by its code.</summary>
    public static string Label(string experiment, string table)
    {
        static string Spell(char letter) =>
            char.IsAsciiLetterOrDigit(letter) || letter == '-' ? $"{letter}" : $".{(int)letter:x}.";
        return $"tab:{string.Concat(experiment.Select(Spell))}:{table}";
    }

    /// <summary>A table too long or wide for a page takes several floats, whose labels go on with :2, :3.</summary>
    public static string Render(TitledTable titled, string label)
    {
        var table = titled.Table;
        var floats = from rows in Enumerable.Range(0, table.RowCount).Chunk(RowsOnAPage)
                     from part in table.SplitForPage()
                     select (Part: part, Rows: rows);
        List<string> lines = [@"% For \input. Needs booktabs; with graphicx, a wide table also shrinks to the line."];
        foreach (var (index, (part, rows)) in floats.Index())
        {
            if (index > 0 && index % MostWaitingFloats == 0)
                lines.Add(@"\clearpage");
            lines.AddRange(Float(titled with { Table = part }, rows, index == 0 ? label : $"{label}:{index + 1}"));
        }

        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> Float(TitledTable titled, int[] rows, string label)
    {
        var (table, title, source) = titled;
        string[] under = source is null ? [.. table.Footer] : [.. table.Footer, source];

        // A starred table spans both columns of a page that has two, and is an ordinary one elsewhere.
        var environment = table.Columns.Count() > MostColumnsInHalfAPage ? "table*" : "table";
        var padding = table.HasTitles ? "2.5pt" : "5pt";
        return
        [
            $@"\begin{{{environment}}}[htbp]",
            $@"\centering\footnotesize\setlength{{\tabcolsep}}{{{padding}}}\providecommand{{\resizebox}}[3]{{#3}}",
            $@"\caption{{{Escape(under is [] ? string.Join(' ', table.Notes) : title)}}}\label{{{label}}}",
            @"\renewcommand{\bfdefault}{b}% Bold of the usual width keeps the digits aligned.",
            .. Halves(table, rows) is [_, _] halves ? WholeOrHalves(table, halves, rows) : Tabular(table, rows),
            .. under is [] ? [] : LinesUnder([.. under, .. table.Notes]),
            $@"\end{{{environment}}}",
        ];
    }

    private static IEnumerable<string> LinesUnder(string[] lines) =>
        [@"\par\smallskip\raggedright", .. lines.Select(line => $@"{Escape(line)}\par")];

    /// <summary>Empty unless the table is wide enough to need them, and short enough to fit a page twice.</summary>
    private static List<DisplayTable> Halves(DisplayTable table, int[] rows)
    {
        var canHalve = table.Columns.Count() > MostColumnsOnANarrowPage && rows.Length <= MostRowsOfAHalf;
        return canHalve ? [.. table.Split(half => half.Groups.Count <= 1 + (table.Groups.Count / 2))] : [];
    }

    private static IEnumerable<string> WholeOrHalves(DisplayTable table, List<DisplayTable> halves, int[] rows) =>
    [
        @"\ifdim\linewidth>14cm",
        .. Tabular(table, rows),
        @"\else % On a narrower page the whole would shrink past reading, so it is set in two halves.",
        .. halves.SelectMany(half => Tabular(half, rows)),
        @"\fi",
    ];

    private static IEnumerable<string> Tabular(DisplayTable table, int[] rows) =>
    [
        @"\par\smallskip\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
        $@"\begin{{tabular}}{{{string.Concat(table.Columns.Select(column => column.IsText ? 'l' : 'r'))}}}",
        @"\toprule",
        .. table.HasTitles ? GroupTitles(table) : [],
        Row(table.Columns.Select(column => Escape(column.Header))),
        @"\midrule",
        .. rows.Select(row => Row(table.Columns.Select(column => Cell(column.Cells[row], column.IsText)))),
        @"\bottomrule",
        @"\end{tabular}}",
    ];

    private static string[] GroupTitles(DisplayTable table) =>
    [
        Row(table.Groups.Select(group => $@"\multicolumn{{{group.Columns.Count}}}{{c}}{{{Escape(group.Title)}}}")),
        string.Concat(RulesUnderTitles(table)),
    ];

    private static IEnumerable<string> RulesUnderTitles(DisplayTable table)
    {
        var before = table.Groups[0].Columns.Count;
        foreach (var group in table.Groups.Skip(1))
        {
            yield return $@"\cmidrule(lr){{{before + 1}-{before + group.Columns.Count}}}";
            before += group.Columns.Count;
        }
    }

    private static string Row(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \\";

    private static string Cell(DisplayCell cell, bool isText)
    {
        var isNegative = !isText && cell.Text.StartsWith('-');
        var text = isNegative ? $"$-${Escape(cell.Text[1..])}" : Escape(cell.Text);
        return cell.IsBold ? $@"\textbf{{{text}}}" : text;
    }
}
