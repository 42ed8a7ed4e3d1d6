namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>
/// Sets dots that would cover each other side by side, about the middle of their box. Only their values decide
/// where, so the order of the runs and scenarios makes no pattern.
/// </summary>
internal static class DotRows
{
    /// <param name="places">On the axis of values.</param>
    /// <param name="dot">Its size along that axis and across it.</param>
    /// <param name="room">The widest that a row may be.</param>
    public static IEnumerable<(double Along, double Aside)> Spread(
        IEnumerable<double> places, (double Along, double Across) dot, double room)
    {
        List<List<double>> rows = [];
        foreach (var place in places.Order())
        {
            if (rows.Count == 0 || place - rows[^1][0] > dot.Along)
                rows.Add([]);
            rows[^1].Add(place);
        }

        // From the middle outwards, so that a row does not slope.
        return from row in rows
               let step = Math.Min(1.1 * dot.Across, room / row.Count)
               let offsets = row.Select((_, index) => step * (index - ((row.Count - 1) / 2.0))).OrderBy(Math.Abs)
               from each in row.Zip(offsets)
               select each;
    }
}
