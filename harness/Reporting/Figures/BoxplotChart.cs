using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics.Tests;
using ScottPlot;
using Box = GridMaint.Statistics.Box;

namespace GridMaint.Reporting.Figures;

/// <summary>One panel's boxes, drawn here because ScottPlot's cannot lie on their side.</summary>
internal sealed class BoxplotChart(FigureData data, BoxplotPanel panel, bool isUpright)
{
    public static readonly Pen Run = new(Pen.Ink, MarkerShape.FilledCircle);
    public static readonly Pen PublishedBest = new(Pen.Ink, MarkerShape.OpenDiamond) { MarkerSize = 8 };
    public static readonly Pen PublishedMean = new(Pen.Ink, MarkerShape.Eks);

    // As shares of a solver's slot.
    private const double HalfBox = 0.24;
    private const double PublishedOffset = 0.27;
    private const double BoxOffset = -0.1;

    public Chart Build(string valueLabel, float slotSize)
    {
        var slots = panel.Slots;
        double[] reference = panel.Reference is { } line ? [line] : [];
        var shown = slots.SelectMany(slot => slot.Values.Concat(slot.AlsoInRange));
        var values = Scale.Around(valueLabel, [.. shown, .. reference]);
        var names = data.Series.Zip(slots, Caption);
        var (x, y) = isUpright ? (Scale.Named(names), values) : (values, Scale.Rows(names));
        var chart = new Chart(data.Style, x, y) { Heading = panel.Heading };
        chart.AddBands();

        // A box makes way for the published costs beside it.
        var boxOffset = slots.Any(slot => slot.Published is not null) ? BoxOffset : 0;
        var filled = slots.Index().Where(slot => slot.Item.Values.Count > 0).ToList();
        foreach (var (index, slot) in filled)
            AddBox(chart, index + boxOffset, Box.Of(slot.Values), data.Series[index].Pen);
        foreach (var cost in reference)
            chart.Add(Pen.Reference, At(-0.5, cost), At(slots.Count - 0.5, cost));
        foreach (var (index, slot) in filled)
            AddRuns(chart, index + boxOffset, slot.Marked(data.Settings), data.Series[index].Pen, slotSize);
        foreach (var (index, slot) in slots.Index())
            AddPublished(chart, index + PublishedOffset, slot.Published, data.Series[index].Pen);
        return chart;
    }

    private (double X, double Y) At(double slot, double cost) => isUpright ? (slot, cost) : (cost, slot);

    /// <summary>The solver, its remark, and what a flat box cannot say for itself.</summary>
    private string Caption(Series series, BoxSlot slot)
    {
        if (!isUpright)
            return slot.Remark is null ? series.Title : $"{series.Title} ({slot.Remark})";

        var isFlat = slot.Values.Count > 1 && Ranks.AreTied(slot.Values.Min(), slot.Values.Max());
        var ties = isFlat ? data.Words["boxplot.all-equal", slot.Values.Count] : null;
        return string.Join('\n', new[] { series.Title, slot.Remark, ties }.OfType<string>());
    }

    private void AddBox(Chart chart, double slot, Box box, Pen pen)
    {
        void Across(double cost, double halfWidth, float thickness) =>
            chart.Add(Pen.Solid(Pen.Ink, thickness), At(slot - halfWidth, cost), At(slot + halfWidth, cost));

        chart.Add(Pen.Solid(Pen.Ink), At(slot, box.LowerWhisker), At(slot, box.UpperWhisker));
        Across(box.LowerWhisker, HalfBox / 2, thickness: 1);
        Across(box.UpperWhisker, HalfBox / 2, thickness: 1);
        chart.Fill(At(slot - HalfBox, box.Q1), At(slot + HalfBox, box.Q3), pen.Tint(0.22), Pen.Ink);
        Across(box.Median, HalfBox, thickness: 2);
    }

    // Side by side in run order, so that equal costs stay countable.
    private void AddRuns(Chart chart, double slot, IReadOnlyList<double> costs, Pen pen, float slotSize)
    {
        double Aside(int run) => 1.8 * HalfBox * (((run + 0.5) / costs.Count) - 0.5);
        var size = Math.Clamp(0.38f * slotSize / costs.Count, 4, 6);
        var markers = Run with { Color = pen.Color, MarkerSize = size };
        chart.Add(markers, costs.Select((cost, run) => At(slot + Aside(run), cost)));
    }

    private void AddPublished(Chart chart, double slot, PublishedCosts? costs, Pen pen)
    {
        var color = pen.Color.MixedWith(Pen.Ink, 0.25);
        if (costs is { Best: { } low, Mean: { } high })
            chart.Add(Pen.Solid(pen.Tint(0.45)), At(slot, low), At(slot, high));
        if (costs?.Best is { } best)
            chart.Add(PublishedBest with { Color = color }, At(slot, best));
        if (costs?.Mean is { } mean)
            chart.Add(PublishedMean with { Color = color }, At(slot, mean));
    }
}
