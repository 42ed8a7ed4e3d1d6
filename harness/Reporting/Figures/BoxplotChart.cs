using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;
using ScottPlot;
using Box = GridMaint.Statistics.Box;

namespace GridMaint.Reporting.Figures;

/// <summary>One scenario's boxes, drawn here because ScottPlot's cannot lie on their side.</summary>
internal sealed class BoxplotChart(FigureData data, ScenarioSummary row, bool isUpright)
{
    public static readonly Pen Run = new(Pen.Ink, MarkerShape.FilledCircle);
    public static readonly Pen PublishedBest = new(Pen.Ink, MarkerShape.OpenDiamond) { MarkerSize = 8 };
    public static readonly Pen PublishedMean = new(Pen.Ink, MarkerShape.Eks);

    // As shares of a solver's slot.
    private const double HalfBox = 0.24;
    private const double PublishedOffset = 0.27;
    private const double BoxOffset = -0.1;

    private readonly Wording words = data.Words;
    private readonly List<SolverSummary> cells = [.. data.Series.Select(series => row.CellOf(series.Solver))];

    /// <summary>Every run's cost or, if the manifest leaves out that mark, those beyond the whiskers.</summary>
    public static IReadOnlyList<double> MarkedCosts(SolverSummary cell, FigureSettings settings)
    {
        if (settings.Marks.Contains(BoxplotMark.Runs) || !cell.HasCosts)
            return cell.Costs;
        var box = Box.Of(cell.Costs);
        return [.. cell.Costs.Where(cost => cost < box.LowerWhisker || cost > box.UpperWhisker)];
    }

    public Chart Build(string heading, string costLabel, float slotSize)
    {
        double[] reference = Shows(BoxplotMark.Optimum) && row.LowerBound > 0 ? [row.Reference!.Value] : [];
        var costs = Scale.Around(costLabel, [.. cells.SelectMany(CostsToShow), .. reference]);
        var names = data.Series.Zip(cells, Caption);
        var (x, y) = isUpright ? (Scale.Named(names), costs) : (costs, Scale.Rows(names));
        var chart = new Chart(data.Style, x, y) { Heading = heading };
        chart.AddBands();

        // A box makes way for the published costs beside it.
        var boxOffset = cells.Exists(cell => Published(cell) is not null) ? BoxOffset : 0;
        var solved = cells.Index().Where(cell => cell.Item.HasCosts).ToList();
        foreach (var (slot, cell) in solved)
            AddBox(chart, slot + boxOffset, Box.Of(cell.Costs), data.Series[slot].Pen);
        foreach (var cost in reference)
            chart.Add(Pen.Reference, At(-0.5, cost), At(cells.Count - 0.5, cost));
        foreach (var (slot, cell) in solved)
            AddRuns(chart, slot + boxOffset, MarkedCosts(cell, data.Settings), data.Series[slot].Pen, slotSize);
        foreach (var (slot, cell) in cells.Index())
            AddPublished(chart, slot + PublishedOffset, Published(cell), data.Series[slot].Pen);
        return chart;
    }

    private bool Shows(BoxplotMark mark) => data.Settings.Marks.Contains(mark);

    private PublishedCosts? Published(SolverSummary cell) => Shows(BoxplotMark.Published) ? cell.Published : null;

    private (double X, double Y) At(double slot, double cost) => isUpright ? (slot, cost) : (cost, slot);

    // A published cost that only lacks our further digits must not stretch the axis into showing a difference.
    private IEnumerable<double> CostsToShow(SolverSummary cell)
    {
        bool IsOursCutOff(double cost) => cell.AllTie
            && cost > 0.999 * cell.Best
            && cost == Comparison.Truncate(cell.Best!.Value, data.Summary.Manifest.Published!.Decimals);
        var published = new[] { Published(cell)?.Best, Published(cell)?.Mean }.OfType<double>();
        return cell.Costs.Concat(published.Where(cost => !IsOursCutOff(cost)));
    }

    /// <summary>The solver, its mean gap, and what a flat or absent box cannot say for itself.</summary>
    private string Caption(Series series, SolverSummary cell)
    {
        var gap = row.LowerBound > 0 && cell.HasCosts ? $"{words.Signed(row.GapPercent(cell.Mean))}%" : null;
        var absence = cell.HasCosts ? null : CostCells.Absence(row, cell, words);
        if (!isUpright)
            return (absence ?? gap) is { } remark ? $"{series.Title} ({remark})" : series.Title;
        var ties = cell.AllTie && cell.Costs.Count > 1 ? words["boxplot.all-equal", cell.Costs.Count] : null;
        return string.Join('\n', new[] { series.Title, absence, gap, ties }.OfType<string>());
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
