using GridMaint.Input.Tables;

namespace GridMaint.Input.Csv;

/// <summary>Reports the rows whose cells are not where their writer meant them, as only text files have.</summary>
internal sealed class CsvRowCheck(CsvRows row, Layout layout, ProblemList problems)
{
    private readonly QuoteCheck quotes = new(row, layout, problems);
    private readonly SpillCheck? spills = SpillCheck.For(layout, problems);

    public bool IsSound()
    {
        if (row.Line < layout.Header.Line)
            return true;
        if (!quotes.IsSound())
            return false;
        return row.Line <= layout.LastHeaderLine || (FitsHeader() && spills?.IsSound(row) != false);
    }

    private bool FitsHeader()
    {
        var width = layout.Header.Headings.Length;
        if (row.IsEmptyFrom(width))
            return true;
        var separator = Names.Quote($"{layout.Source.Separator}");
        problems.Add(
            layout.Source.Where.At(row.Line),
            $"The row has {row.Width} cells and the header {width}.",
            $"Put quotation marks around a cell that holds {separator}, or use a decimal point.");
        return false;
    }
}
