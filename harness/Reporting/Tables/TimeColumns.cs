using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Tables;

/// <summary>A table's times: all in one unit, and with the same decimals throughout a column.</summary>
/// <param name="allSeconds">Every time in the table.</param>
/// <param name="words">In the table's language.</param>
internal sealed class TimeColumns(IEnumerable<double?> allSeconds, Wording words)
{
    private readonly bool areShort = allSeconds.Max() < 1;

    public DisplayColumn Of<TRow>(IEnumerable<TRow> rows, Func<TRow, double?> secondsOf)
    {
        var times = rows.Select(row => secondsOf(row) * (areShort ? 1000 : 1)).ToList();
        var decimals = DecimalsFor([.. times.OfType<double>().Where(time => time > 0).DefaultIfEmpty()]);
        return DisplayColumn.Of(words[areShort ? "milliseconds" : "seconds"], times, time => CellOf(time, decimals));
    }

    // Two digits of the shortest time, unless the longest would then have more than four.
    private static int DecimalsFor(List<double> times) =>
        Math.Min(NumberPattern.DecimalsOfTime(times.Min()), NumberPattern.DecimalsOfTime(times.Max() / 100));

    private DisplayCell CellOf(double? time, int decimals)
    {
        var cell = DisplayCell.Fixed(time, decimals, words);
        var least = DisplayCell.Fixed(Math.Pow(10, -decimals), decimals, words);
        return time > 0 && cell.Number!.Value == 0 ? new DisplayCell($"< {least.Text}") : cell;
    }
}
