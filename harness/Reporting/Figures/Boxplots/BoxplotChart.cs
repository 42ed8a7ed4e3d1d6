using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics.Tests;
using ScottPlot;
using Box = GridMaint.Statistics.Box;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>One panel's boxes, drawn here because ScottPlot's cannot lie on their side.</summary>
internal sealed class BoxplotChart
{
    public static readonly Pen Run = new(Pen.Ink, MarkerShape.FilledCircle);
    public static readonly Pen PublishedBest = new(Pen.Ink, MarkerShape.OpenDiamond) { MarkerSize = 8 };
    public static readonly Pen PublishedMean = new(Pen.Ink, MarkerShape.Eks);
    public static readonly Pen OffTheAxis = new(Pen.Ink, MarkerShape.Asterisk) { MarkerSize = 7 };

    public const float DotInGroup = 3.5f;

    // Of the room of one value of x, what its boxes fill.
    private const double ClusterShare = 0.88;

    // As shares of a solver's slot.
    private const double HalfBoxAlone = 0.24;
    private const double HalfBoxInGroup = 0.4;
    private const double PublishedOffset = 0.3;
    private const double BoxOffset = -0.12;

    private readonly BoxplotContent content;
    private readonly BoxPanel panel;
    private readonly ValueAxis axis;
    private readonly bool isUpright;
    private readonly Chart chart;

    public BoxplotChart(BoxplotContent content, BoxPanel panel, ValueAxis axis, bool isUpright)
    {
        this.content = content;
        this.panel = panel;
        this.axis = axis;
        this.isUpright = isUpright;
        var names = panel.Clusters.SelectMany(NamesOf);
        var (x, y) = isUpright ? (Scale.Named(names), axis.Scale) : (axis.Scale, Scale.Rows(names));
        chart = new Chart(content.Data.Style, x, y) { Heading = panel.Heading };
    }

    /// <summary>Whether a group's boxes share one name on the axis, so that only the legend tells them apart.</summary>
    private bool SharesNames => isUpright && content.IsGrouped;

    /// <summary>Along the axis of names, on which one name takes 1.</summary>
    private double SlotWidth => SharesNames ? ClusterShare / content.Data.Series.Count : 1;

    /// <summary>Darker than its series, to stand out from the box.</summary>
    public static Pen MeanPen(Pen series) => series.MarkersOnly with { Color = series.Color.MixedWith(Pen.Ink, 0.25) };

    /// <param name="pixelsPerName">About what one name has along its axis.</param>
    public Chart Build(float pixelsPerName)
    {
        chart.AddBands();
        var slotPixels = (float)(pixelsPerName * SlotWidth);
        foreach (var (index, cluster) in panel.Clusters.Index())
        {
            var first = FirstSlotOf(index);
            if (content.IsGrouped && !isUpright)
                chart.AddHeading((int)first - 1, HeadingOf(cluster));
            AddCluster(cluster, first, slotPixels);
        }

        return chart;
    }

    private string HeadingOf(BoxCluster cluster) =>
        content.Data.Words.Describe(content.Boxplot.X, cluster.Group.Scenario);

    // Lying down, each group has a row for its heading.
    private IEnumerable<string> NamesOf(BoxCluster cluster) => SharesNames
        ? [cluster.Name]
        : content.IsGrouped ? cluster.Slots.Select(Caption).Prepend("") : cluster.Slots.Select(Caption);

    private double FirstSlotOf(int cluster) => SharesNames
        ? cluster - (ClusterShare / 2) + (SlotWidth / 2)
        : content.IsGrouped ? (cluster * (content.Data.Series.Count + 1)) + 1 : 0;

    /// <summary>The solver, its remark, and what a flat box cannot say for itself.</summary>
    private string Caption(BoxSlot slot)
    {
        var title = slot.Series.Title;
        if (!isUpright)
            return slot.Remark is null ? title : $"{title} ({slot.Remark})";
        var isFlat = slot.Values.Count > 1 && Ranks.AreTied(slot.Values.Min(), slot.Values.Max());
        var ties = isFlat && content.Boxplot.HasPercentages
            ? content.Data.Words["boxplot.all-equal", slot.Values.Count]
            : null;
        return string.Join('\n', new[] { title, slot.Remark, ties }.OfType<string>());
    }

    private (double X, double Y) At(double place, double value) =>
        isUpright ? (place, axis.PlaceOf(value)) : (axis.PlaceOf(value), place);

    private void AddCluster(BoxCluster cluster, double first, float slotPixels)
    {
        // A box makes way for the published costs beside it.
        var halfBox = SlotWidth * (content.IsGrouped && !content.HasPublished ? HalfBoxInGroup : HalfBoxAlone);
        var boxOffset = content.HasPublished ? SlotWidth * BoxOffset : 0;
        var slots = cluster.Slots.Select((slot, index) => (Slot: slot, Place: first + (index * SlotWidth))).ToList();
        var filled = slots.FindAll(each => each.Slot.Values.Count > 0);

        foreach (var (slot, place) in filled)
            AddBox(slot, place + boxOffset, halfBox);
        if (cluster.Reference is { } cost)
            AddReference(cost, first - (SlotWidth / 2), slots[^1].Place + (SlotWidth / 2));
        foreach (var (slot, place) in filled)
            AddValues(slot, place + boxOffset, halfBox, slotPixels);
        foreach (var (slot, place) in slots)
            AddPublished(slot.Published, place + (SlotWidth * PublishedOffset), slot.Series.Pen);
    }

    private void AddBox(BoxSlot slot, double place, double halfBox)
    {
        // At the edge, a line would pass for a value that is there.
        void Across(double value, double half, float thickness)
        {
            if (content.Boxplot.Shows(value))
                chart.Add(Pen.Solid(Pen.Ink, thickness), At(place - half, value), At(place + half, value));
        }

        var box = Box.Of(slot.Values);
        var fill = slot.Series.Pen.Tint(content.IsGrouped ? 0.35 : 0.22);
        chart.Add(Pen.Solid(Pen.Ink), At(place, box.LowerWhisker), At(place, box.UpperWhisker));
        Across(box.LowerWhisker, halfBox / 2, thickness: 1);
        Across(box.UpperWhisker, halfBox / 2, thickness: 1);
        var isWhole = content.Boxplot.Shows(box.Q1) && content.Boxplot.Shows(box.Q3);
        if (axis.PlaceOf(box.Q1) < axis.PlaceOf(box.Q3))
            chart.Fill(At(place - halfBox, box.Q1), At(place + halfBox, box.Q3), fill, isWhole ? Pen.Ink : null);
        if (!isWhole)
        {
            Across(box.Q1, halfBox, thickness: 1);
            Across(box.Q3, halfBox, thickness: 1);
        }

        Across(box.Median, halfBox, thickness: content.IsGrouped ? 1.5f : 2);
    }

    private void AddReference(double cost, double from, double to)
    {
        if (content.Boxplot.Shows(cost))
            chart.Add(Pen.Reference, At(from, cost), At(to, cost));
        else
            AddMark(Pen.Reference, (from + to) / 2, cost);
    }

    private void AddValues(BoxSlot slot, double place, double halfBox, float slotPixels)
    {
        var pen = slot.Series.Pen;
        var marked = slot.Marked.Where(content.Boxplot.Shows).ToList();

        // Side by side in run order, so that equal costs stay countable.
        double Aside(int run) => 1.8 * halfBox * (((run + 0.5) / marked.Count) - 0.5);
        var size = content.IsGrouped ? DotInGroup : Math.Clamp(0.38f * slotPixels / marked.Count, 4, 6);
        var dots = Run with { Color = pen.Color, MarkerSize = size };
        chart.Add(dots, marked.Select((value, run) => At(place + Aside(run), value)));

        var hidden = slot.Values.Where(value => !content.Boxplot.Shows(value));
        chart.Add(OffTheAxis with { Color = pen.Color }, hidden.Select(value => At(place, value)).Distinct());

        // In grey, the symbol is what ties a box to the legend.
        var mean = Box.MeanOf(slot.Values);
        if (content.IsGrouped && content.Boxplot.Shows(mean))
            chart.Add(MeanPen(pen) with { MarkerSize = Math.Clamp(0.6f * slotPixels, 5, 6.5f) }, At(place, mean));
    }

    private void AddPublished(PublishedCosts? costs, double place, Pen pen)
    {
        var color = MeanPen(pen).Color;
        if (costs is { Best: { } low, Mean: { } high })
            chart.Add(Pen.Solid(pen.Tint(0.45)), At(place, low), At(place, high));
        if (costs?.Best is { } best)
            AddMark(PublishedBest with { Color = color }, place, best);
        if (costs?.Mean is { } mean)
            AddMark(PublishedMean with { Color = color }, place, mean);
    }

    private void AddMark(Pen pen, double place, double value) =>
        chart.Add(content.Boxplot.Shows(value) ? pen : OffTheAxis with { Color = pen.Color }, At(place, value));
}
