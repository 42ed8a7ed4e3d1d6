using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>For each swept solver, the mean gap against each swept parameter.</summary>
internal static class SweepFigure
{
    public static IEnumerable<Figure> Of(FigureData data)
    {
        var swept = data.Summary.Manifest.Solvers.Where(solver => solver.Sweep.Count > 0);
        foreach (var family in swept.GroupBy(solver => solver.Family))
        {
            var comparable = new ComparableSet([.. family], data.Summary.Rows);
            var rows = comparable.Rows;
            if (rows.Count == 0)
                continue;

            double MeanGap(SolverEntry solver) => rows.Average(row => row.GapPercent(row.CellOf(solver).Mean)!.Value);
            var variants = comparable.Solvers.Select(solver => new Variant(solver.Sweep, MeanGap(solver))).ToList();
            var title = data.Words["sweep.title", data.Words.Title(family.Key), data.Reference];
            var scenarios = data.Words.Scenarios(rows.Count, data.Summary.Rows.Count);
            var leftOut = RunNotes.LeftOut("left-out.failed", comparable.LeftOut, data.Words);
            var whole = leftOut is null ? null : data.Words["sweep.complete"];
            var noGaps = data.Notes.WithoutGaps(data.Summary.Rows);
            var note = Wording.Paragraph(
                data.Words["sweep.note", scenarios], noGaps, leftOut, whole, data.Notes.Budget());
            var name = $"sweep-{FileNames.Of(family.Key)}";
            yield return new Figure(data, name, title, note, () => LayOut(data, variants));
        }
    }

    private static Pen MeanPen => Pen.Series(0) with { LineWidth = 2, MarkerSize = 7 };

    private static Pen VariantPen => new(Pen.Grey.Lighten(0.35), MarkerShape.OpenCircle, LinePattern.Solid)
    {
        LineWidth = 0.7f,
        MarkerSize = 4,
    };

    private static Body LayOut(FigureData data, List<Variant> variants)
    {
        var words = data.Words;
        var parameters = variants[0].Settings.Count;

        var gaps = Scale.OfGaps("", variants.Select(variant => variant.Gap));
        LegendEntry[] legend = [new(words["sweep.mean"], MeanPen), new(words["sweep.variant"], VariantPen)];
        var charts = Enumerable.Range(0, parameters).Select(parameter => ChartOf(data, variants, parameter, gaps));
        var body = Panels.Of(data, charts, words["sweep.gap"]);
        return body with { Legend = parameters == 1 ? [] : legend };
    }

    private static Chart ChartOf(FigureData data, List<Variant> variants, int parameter, Scale gaps)
    {
        var values = variants.Select(variant => variant.Settings[parameter].Value).Distinct().ToList();
        var scale = ScaleOf(data.Words, data.Words.Title(variants[0].Settings[parameter].Key), values);
        var chart = new Chart(data.Style, scale with { Marks = [.. scale.Marks!.OrderBy(mark => mark.At)] }, gaps);
        double Place(Variant variant) => scale.Marks![values.IndexOf(variant.Settings[parameter].Value)].At;
        IEnumerable<(double, double)> Curve(IEnumerable<Variant> some) =>
            some.GroupBy(Place, variant => variant.Gap).OrderBy(at => at.Key).Select(at => (at.Key, at.Average()));

        string OtherSettings(Variant variant) => string.Join(',', variant.Settings.Where((_, at) => at != parameter));
        var othersFixed = variants.GroupBy(OtherSettings);
        foreach (var alike in othersFixed.Where(_ => variants.Count > values.Count))
            chart.Add(VariantPen, Curve(alike));

        // A setting that lacks a value would move the mean at the others only.
        var complete = othersFixed.Where(alike => alike.Count() == values.Count);
        chart.Add(MeanPen, Curve(complete.SelectMany(alike => alike)));
        return chart;
    }

    /// <summary>Its marks are in the order of the values.</summary>
    private static Scale ScaleOf(Wording words, string key, List<object> values)
    {
        var numbers = values.OfType<double>().ToList();
        return numbers.Count < values.Count
            ? Scale.Named(values.Select(words.Setting), key)
            : Scale.MarkedAt(key, numbers, words);
    }

    private sealed record Variant(IReadOnlyList<SweptValue> Settings, double Gap);
}
