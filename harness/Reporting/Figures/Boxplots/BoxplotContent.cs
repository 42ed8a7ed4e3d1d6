using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>What one solver has in a group.</summary>
/// <param name="Series">Whose it is.</param>
/// <param name="Values">Empty if there is no box.</param>
/// <param name="Remark">Its mean gap, or why it has no box.</param>
internal sealed record BoxSlot(Series Series, IReadOnlyList<double> Values, string? Remark)
{
    public Box? Box { get; } = Values.Count == 0 ? null : Box.Of(Values);

    public PublishedCosts? Published { get; init; }

    /// <summary>Between a zero and the next value, these may be the lowest that a logarithmic axis must show.</summary>
    public IEnumerable<double> Statistics => Box is null ? [] : [Box.Q1, Box.Median, Box.Q3, Box.MeanOf(Values)];
}

/// <summary>The boxes at one value of x.</summary>
/// <param name="Group">Their scenarios.</param>
/// <param name="Name">Of that value. Empty if the figure has no x.</param>
/// <param name="Slots">One for each series.</param>
/// <param name="Reference">A cost to read them against.</param>
internal sealed record BoxCluster(BoxGroup Group, string Name, IReadOnlyList<BoxSlot> Slots, double? Reference)
{
    /// <summary>The costs that its boxes are read against.</summary>
    public IEnumerable<double> Yardsticks => Slots
        .SelectMany(slot => new[] { slot.Published?.Best, slot.Published?.Mean })
        .Append(Reference)
        .OfType<double>();
}

internal sealed record BoxPanel(string Heading, IReadOnlyList<BoxCluster> Clusters)
{
    /// <summary>All that needs a place on the value axis.</summary>
    public IEnumerable<double> AllValues => Clusters.SelectMany(
        cluster => cluster.Slots.SelectMany(slot => slot.Values.Concat(slot.Statistics)).Concat(cluster.Yardsticks));
}

/// <summary>The values and names in a figure of boxes, before anything is laid out.</summary>
internal sealed class BoxplotContent
{
    private const int MostFewDots = 10;

    public BoxplotContent(FigureData data, Boxplot boxplot)
    {
        Data = data;
        Boxplot = boxplot;
        Panels = [.. BoxGroup.PanelsOf(boxplot, data.Summary).Select(PanelOf)];
        HasPublished = Slots.Any(slot => slot.Published is not null);
        HasManyDots = Slots.Any(slot => DotsOf(slot).Count > MostFewDots);
    }

    public FigureData Data { get; }

    public Boxplot Boxplot { get; }

    public IReadOnlyList<BoxPanel> Panels { get; }

    public bool HasPublished { get; }

    public bool HasManyDots { get; }

    public IEnumerable<BoxCluster> Clusters => Panels.SelectMany(panel => panel.Clusters);

    public IEnumerable<BoxSlot> Slots => Clusters.SelectMany(cluster => cluster.Slots);

    public bool IsGrouped => Boxplot.X.Count > 0;

    /// <summary>The boxes that hold networks' means, and those that hold runs.</summary>
    public ILookup<bool, BoxSlot> BoxesByHoldingMeans => Clusters
        .SelectMany(cluster => cluster.Slots, (cluster, slot) => (cluster.Group.HoldsMeans, Slot: slot))
        .Where(each => each.Slot.Box is not null)
        .ToLookup(each => each.HoldsMeans, each => each.Slot);

    public IEnumerable<double> ValuesOffTheAxis =>
        Slots.SelectMany(slot => slot.Values).Where(value => !Boxplot.Shows(value));

    /// <summary>Grouped boxes are too narrow for every run, unless the manifest asks for them.</summary>
    public bool Marks(BoxplotMark mark) =>
        Data.Settings.Marks?.Contains(mark) ?? (mark != BoxplotMark.Runs || !IsGrouped);

    /// <summary>Every value on the axis, or only those beyond the whiskers.</summary>
    public List<double> DotsOf(BoxSlot slot) =>
        [.. (Marks(BoxplotMark.Runs) ? slot.Values : slot.Box?.Outliers ?? []).Where(Boxplot.Shows)];

    /// <summary>Null unless it has a place on the axis.</summary>
    public double? MeanOf(BoxSlot slot) =>
        slot.Box is not null && Box.MeanOf(slot.Values) is var mean && Boxplot.Shows(mean) ? mean : null;

    private BoxPanel PanelOf(List<BoxGroup> groups, int index)
    {
        var heading = Boxplot.PanelTitles is { } titles
            ? Data.Words.Say(titles[index])
            : Data.Words.Describe(Boxplot.PanelKeys, groups[0].Part);
        var beginsWithOurWord = Boxplot is { PanelTitles: null, PanelKeys: [ScenarioKey { Axis: not null }, ..] };
        return new BoxPanel(beginsWithOurWord ? Wording.Capitalised(heading) : heading, groups.ConvertAll(ClusterOf));
    }

    private BoxCluster ClusterOf(BoxGroup group)
    {
        var name = Data.Words.Show(Boxplot.X, group.Part);
        var hasReference = Boxplot.Measure == RunMeasure.Cost && Marks(BoxplotMark.Optimum);
        var slots = Data.Series.Select(series => SlotOf(group, series));
        return new BoxCluster(group, name, [.. slots], hasReference ? group.All[0].Bound : null);
    }

    private BoxSlot SlotOf(BoxGroup group, Series series)
    {
        if (Boxplot.VariantOf(series.Solver, group.Part) is not { } variant)
            return new BoxSlot(series, Values: [], Data.Words["boxplot.not-run"]);

        var values = group.ValuesOf(variant);
        var remark = values.Count == 0 ? Absence(group, variant) : Percentage(group, values);
        var showsPublished = Boxplot.Measure == RunMeasure.Cost && Marks(BoxplotMark.Published);
        return new BoxSlot(series, values, remark)
        {
            Published = showsPublished ? PublishedOf(group.All[0].CellOf(variant)) : null,
        };
    }

    private string Absence(BoxGroup group, SolverEntry solver) => group switch
    {
        { Rows: [] } => Data.Words[group.All.Any(row => row.Scenario.Problem.IsReachable) ? "no-gap" : "infeasible"],
        { All: [var row] } => CostCells.Absence(row, row.CellOf(solver), Data.Words),
        _ => Data.Words["pool.incomplete"],
    };

    private string? Percentage(BoxGroup group, List<double> values)
    {
        var gap = Boxplot.Measure == RunMeasure.Gap ? values.Average() : group.All[0].GapToBound(values.Average());
        return Boxplot.HasPercentages && gap is not null ? $"{Data.Words.Signed(gap)}%" : null;
    }

    // A published cost that only lacks our further digits must not stretch the axis into showing a difference.
    private PublishedCosts? PublishedOf(SolverSummary cell)
    {
        bool IsOursCutOff(double? cost) => cell.AllTie
            && cost > 0.999 * cell.Best
            && cost == Comparison.Truncate(cell.Best!.Value, Data.Summary.Manifest.Published!.Decimals);
        double? Shown(double? cost) => IsOursCutOff(cost) ? cell.Best : cost;
        return cell.Published is { } costs ? new PublishedCosts(Shown(costs.Best), Shown(costs.Mean)) : null;
    }
}
