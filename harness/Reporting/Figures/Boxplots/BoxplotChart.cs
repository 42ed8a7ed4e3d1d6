using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics.Tests;
using ScottPlot;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>One panel's boxes, drawn here because ScottPlot's cannot lie on their side.</summary>
internal sealed class BoxplotChart
{
    public static readonly Pen Dot = new(Pen.Grey, MarkerShape.FilledCircle) { MarkerSize = 4.5f };
    public static readonly Pen Mean = new(Pen.Ink, MarkerShape.OpenCircle) { MarkerSize = 7 };
    public static readonly Pen PublishedBest = new(Pen.Ink, MarkerShape.OpenDiamond) { MarkerSize = 8 };
    public static readonly Pen PublishedMean = new(Pen.Ink, MarkerShape.Eks);
    public static readonly Pen OffTheAxis = new(Pen.Ink, MarkerShape.Asterisk) { MarkerSize = 7 };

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
    private readonly float pixelsPerName;
    private readonly Chart chart;

    public BoxplotChart(BoxplotContent content, BoxPanel panel, ValueAxis axis, bool isUpright, float pixelsPerName)
    {
        this.pixelsPerName = pixelsPerName;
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

    /// <summary>The pixels beyond a cut that an asterisk and its count take.</summary>
    public static float StripFor(bool isUpright) => isUpright ? 26 : 36;

    public Chart Build()
    {
        // Behind one box, a band would look like a highlight.
        if (SharesNames && content.Data.Series.Count > 1)
            chart.AddBands();
        if (axis.Scale.IsCut)
            AddCutAxis();

        foreach (var (index, cluster) in panel.Clusters.Index())
        {
            var first = FirstSlotOf(index);
            if (content.IsGrouped && !isUpright)
                chart.AddHeading((int)first - 1, HeadingOf(cluster));
            AddCluster(cluster, first);
        }

        return chart;
    }

    private string HeadingOf(BoxCluster cluster) =>
        content.Data.Words.Describe(content.Boxplot.X, cluster.Group.Part);

    // Lying down, each group has a row for its heading.
    private IEnumerable<string> NamesOf(BoxCluster cluster) => SharesNames
        ? [cluster.Name]
        : content.IsGrouped ? cluster.Slots.Select(Caption).Prepend("") : cluster.Slots.Select(Caption);

    private double FirstSlotOf(int cluster) => SharesNames
        ? cluster - (ClusterShare / 2) + (SlotWidth / 2)
        : content.IsGrouped ? (cluster * (content.Data.Series.Count + 1)) + 1 : 0;

    /// <summary>The solver, its mean gap, and what a flat box cannot say for itself.</summary>
    private string Caption(BoxSlot slot)
    {
        var title = slot.Series.Title;
        if (slot.Box is not { } box)
            return title;
        if (!isUpright)
            return slot.Remark is null ? title : $"{title} ({slot.Remark})";

        var isFlat = slot.Values.Count > 1 && Ranks.AreTied(box.Min, box.Max);
        var ties = isFlat && content.Boxplot.HasPercentages
            ? content.Data.Words["boxplot.all-equal", slot.Values.Count]
            : null;
        return string.Join('\n', new[] { title, slot.Remark, ties }.OfType<string>());
    }

    private (double X, double Y) Point(double place, double along) => isUpright ? (place, along) : (along, place);

    private (double X, double Y) At(double place, double value) => Point(place, axis.PlaceOf(value));

    /// <summary>At the value, or in the strip beyond the cut that hides it.</summary>
    private (double X, double Y) MarkAt(double place, double value) =>
        content.Boxplot.Shows(value) ? At(place, value) : Point(place, axis.PlaceBeyond(value, ValueAxis.MarkDistance));

    private void Write(string text, double place, double along, bool readsUpwards = false)
    {
        var (x, y) = Point(place, along);
        chart.Write(text, x, y, readsUpwards);
    }

    private void AddCutAxis()
    {
        // Half of the line lies outside the chart.
        var names = isUpright ? chart.X : chart.Y;
        chart.Add(Pen.Solid(Pen.Ink, 2), Point(names.From, axis.Lowest), Point(names.From, axis.Highest));
        foreach (var cut in new[] { axis.Lowest, axis.Highest }.Except([axis.Scale.From, axis.Scale.To]))
            chart.Add(Pen.Cut, Point(names.From, cut), Point(names.To, cut));
    }

    private void AddCluster(BoxCluster cluster, double first)
    {
        // A box makes way for the published costs beside it.
        var halfBox = SlotWidth * (content.IsGrouped && !content.HasPublished ? HalfBoxInGroup : HalfBoxAlone);
        var boxOffset = content.HasPublished ? SlotWidth * BoxOffset : 0;
        var slots = cluster.Slots.Select((slot, index) => (Slot: slot, Place: first + (index * SlotWidth))).ToList();
        var filled = slots.FindAll(each => each.Slot.Box is not null);
        foreach (var (slot, place) in filled)
        {
            AddBox(slot, place + boxOffset, halfBox);
            AddMeanAndMedian(slot, place + boxOffset, halfBox);
            AddValuesOffTheAxis(slot, place + boxOffset);
        }

        if (cluster.Reference is { } cost)
            AddReference(cost, first - (SlotWidth / 2), slots.Count);
        foreach (var (slot, place) in slots)
            AddPublished(slot.Published, place + (SlotWidth * PublishedOffset), slot.Series.Pen);
        AddAbsences([.. slots.Except(filled)], isWholeGroup: filled.Count == 0);
    }

    // Off the axis it stops short of the first asterisk, which would otherwise seem to lie on it.
    private void AddReference(double cost, double start, int slots)
    {
        var length = SlotWidth * (content.Boxplot.Shows(cost) ? slots : 0.25);
        chart.Add(Pen.Reference, MarkAt(start, cost), MarkAt(start + length, cost));
    }

    /// <summary>Says why a box is missing where it would have stood, or once for a whole upright group.</summary>
    private void AddAbsences(List<(BoxSlot Slot, double Place)> empty, bool isWholeGroup)
    {
        // Lying down, one word would stand in one solver's row, and seem to be about it.
        var isSaidOnce = isWholeGroup && isUpright && empty.DistinctBy(each => each.Slot.Remark).Count() == 1;
        foreach (var alike in empty.Chunk(isSaidOnce ? empty.Count : 1))
        {
            var reason = alike[0].Slot.Remark!;
            var isTooWide = content.Data.Style.Small.Width(reason) > alike.Length * SlotWidth * pixelsPerName;
            var middle = (axis.Lowest + axis.Highest) / 2;
            Write(reason, alike.Average(each => each.Place), middle, readsUpwards: isUpright && isTooWide);
        }
    }

    // At a cut, a line would pass for a value that is there.
    private void AddLineAcross(double place, double half, double value, float thickness = 1)
    {
        if (content.Boxplot.Shows(value))
            chart.Add(Pen.Solid(Pen.Ink, thickness), At(place - half, value), At(place + half, value));
    }

    /// <summary>The lines lie over the dots, so that no number of runs can bury them.</summary>
    private void AddBox(BoxSlot slot, double place, double halfBox)
    {
        void AddLineAlong(double at, double from, double to)
        {
            if (axis.PlaceOf(from) < axis.PlaceOf(to))
                chart.Add(Pen.Solid(Pen.Ink), At(at, from), At(at, to));
        }

        var box = slot.Box!;
        if (axis.PlaceOf(box.Q1) < axis.PlaceOf(box.Q3))
            chart.Fill(At(place - halfBox, box.Q1), At(place + halfBox, box.Q3), slot.Series.Pen.Tint(0.2));
        AddDots(slot, place, halfBox);
        foreach (var (quartile, whisker) in new[] { (box.Q1, box.LowerWhisker), (box.Q3, box.UpperWhisker) })
        {
            AddLineAlong(place, Math.Min(quartile, whisker), Math.Max(quartile, whisker));
            AddLineAcross(place, halfBox / 2, whisker);
            AddLineAcross(place, halfBox, quartile);
        }

        // Half a pixel inside, so that the corners are square.
        var halfInside = halfBox - (0.5 / pixelsPerName);
        AddLineAlong(place - halfInside, box.Q1, box.Q3);
        AddLineAlong(place + halfInside, box.Q1, box.Q3);
    }

    private void AddDots(BoxSlot slot, double place, double halfBox)
    {
        // Many dots are smaller and paler, so that their box stands out.
        var areMany = content.HasManyDots;
        var size = (content.IsGrouped ? 3.5f : 5.5f) * (areMany ? 0.65f : 1);
        var pen = Dot with { Color = MeanPen(slot.Series.Pen).Tint(areMany ? 0.5 : 0.7), MarkerSize = size };
        var dotSize = (Along: size * axis.Pixel, Across: size / pixelsPerName);
        var dots = DotRows.Spread(content.DotsOf(slot).Select(axis.PlaceOf), dotSize, room: 1.7 * halfBox);
        chart.Add(pen, dots.Select(dot => Point(place + dot.Aside, dot.Along)));
    }

    private void AddMeanAndMedian(BoxSlot slot, double place, double halfBox)
    {
        if (content.MeanOf(slot) is { } mean)
        {
            // In grey, the symbol is what ties a grouped box to the legend. White parts it from the dots.
            var size = Math.Clamp((float)(0.55 * SlotWidth * pixelsPerName), 4.5f, 6.5f);
            var symbol = content.IsGrouped ? MeanPen(slot.Series.Pen) with { MarkerSize = size } : Mean;
            var backing = content.IsGrouped ? symbol with { MarkerSize = size + 2 } : Dot with { MarkerSize = 7 };
            chart.Add(backing with { Color = Colors.White }, At(place, mean));
            chart.Add(symbol, At(place, mean));
        }

        AddLineAcross(place, halfBox, slot.Box!.Median, thickness: 2);
    }

    private void AddValuesOffTheAxis(BoxSlot slot, double place)
    {
        var hidden = slot.Values.Where(value => !content.Boxplot.Shows(value));
        foreach (var alike in hidden.GroupBy(axis.PlaceOf))
        {
            chart.Add(OffTheAxis with { Color = MeanPen(slot.Series.Pen).Color }, MarkAt(place, alike.First()));
            Write($"{alike.Count()}", place, axis.PlaceBeyond(alike.First(), isUpright ? 19 : 24));
        }
    }

    private void AddPublished(PublishedCosts? costs, double place, Pen pen)
    {
        var color = MeanPen(pen).Color;
        if (costs is { Best: { } low, Mean: { } high })
            chart.Add(Pen.Solid(pen.Tint(0.45)), At(place, low), At(place, high));
        if (costs?.Best is { } best)
            chart.Add(PublishedBest with { Color = color }, MarkAt(place, best));
        if (costs?.Mean is { } mean)
            chart.Add(PublishedMean with { Color = color }, MarkAt(place, mean));
    }
}
