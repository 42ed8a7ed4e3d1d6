using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting.Figures;

/// <summary>The share of runs that end within x% of the optimum.</summary>
internal static class ProfileFigure
{
    private const int MarkersOnACurve = 5;

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var title = data.Words["profile.title", data.Reference];
        var note = data.NamedByLegend.Note(data.Words["profile.note"]);
        var figure = new Figure(data, "profile", title, note, () => LayOut(data));
        return data.Summary.Comparable.Rows.Count == 0 ? [] : [figure];
    }

    private static Body LayOut(FigureData data)
    {
        var gaps = data.Series.Select(series => SortedGaps(data, series)).ToList();
        var x = Scale.OfGaps(data.Words["gap-axis"], gaps.Select(sorted => sorted[^1]));
        var lowestShare = Math.Min(90, 10 * Math.Floor(gaps.Min(sorted => Share(sorted, 0)) / 10));
        var y = Scale.Around(data.Words["profile.share"], [lowestShare, 100], margin: 0.04);
        var chart = new Chart(data.Style, x, y);
        foreach (var (index, sorted) in gaps.Index())
        {
            var pen = data.Series[index].Pen;
            chart.Add(pen.LineOnly, [(0, Share(sorted, 0)), .. Steps(sorted), (x.To, 100)]);

            // Staggered, so that curves which coincide all still show.
            var stagger = (index + 0.5) / gaps.Count;
            var marked = Enumerable.Range(0, MarkersOnACurve).Select(mark => x.To * (mark + stagger) / MarkersOnACurve);
            chart.Add(pen.MarkersOnly, marked.Select(gap => (gap, Share(sorted, gap))));
        }

        return chart.ToBody(data.CurvesHeight) with { Legend = data.Legend };
    }

    private static List<double> SortedGaps(FigureData data, Series series) =>
    [
        .. from row in data.Summary.Comparable.Rows
           from cost in row.CellOf(series.Solver).Costs
           let gap = row.GapPercent(cost)!.Value
           orderby gap
           select gap,
    ];

    private static double Share(List<double> gaps, double most) => 100.0 * gaps.Count(gap => gap <= most) / gaps.Count;

    private static IEnumerable<(double X, double Y)> Steps(List<double> sorted)
    {
        foreach (var (below, gap) in sorted.Index().Where(run => run.Item > 0))
        {
            yield return (gap, 100.0 * below / sorted.Count);
            yield return (gap, 100.0 * (below + 1) / sorted.Count);
        }
    }
}
