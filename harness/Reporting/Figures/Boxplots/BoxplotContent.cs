using GridMaint.Experiments;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>What one solver has in a group.</summary>
/// <param name="Series">Whose it is.</param>
/// <param name="Values">Empty if there is no box.</param>
/// <param name="Remark">Stands with its name: its mean gap, or why it has no box.</param>
internal sealed record BoxSlot(Series Series, IReadOnlyList<double> Values, string? Remark)
{
    /// <summary>Every value, or only those beyond the whiskers.</summary>
    public IReadOnlyList<double> Marked { get; init; } = [];

    public PublishedCosts? Published { get; init; }

    public IEnumerable<double> AllValues =>
        Values.Concat(new[] { Published?.Best, Published?.Mean }.OfType<double>());
}

/// <summary>The boxes at one value of x.</summary>
/// <param name="Group">Their scenarios.</param>
/// <param name="Name">Of that value. Empty if the figure has no x.</param>
/// <param name="Slots">One for each series.</param>
/// <param name="Reference">A cost to read them against.</param>
internal sealed record BoxCluster(BoxGroup Group, string Name, IReadOnlyList<BoxSlot> Slots, double? Reference)
{
    /// <summary>All that needs a place on the value axis.</summary>
    public IEnumerable<double> AllValues =>
        Slots.SelectMany(slot => slot.AllValues).Concat(Reference is { } cost ? [cost] : []);
}

internal sealed record BoxPanel(string Heading, IReadOnlyList<BoxCluster> Clusters)
{
    public IEnumerable<double> AllValues => Clusters.SelectMany(cluster => cluster.AllValues);
}

/// <summary>The values and names in a figure of boxes, before anything is laid out.</summary>
internal sealed class BoxplotContent
{
    public BoxplotContent(FigureData data, Boxplot boxplot)
    {
        Data = data;
        Boxplot = boxplot;
        Panels = [.. BoxGroup.PanelsOf(boxplot, data.Summary).Select(PanelOf)];
        HasPublished = Slots.Any(slot => slot.Published is not null);
    }

    public FigureData Data { get; }

    public Boxplot Boxplot { get; }

    public IReadOnlyList<BoxPanel> Panels { get; }

    public bool HasPublished { get; }

    public IEnumerable<BoxCluster> Clusters => Panels.SelectMany(panel => panel.Clusters);

    public IEnumerable<BoxSlot> Slots => Clusters.SelectMany(cluster => cluster.Slots);

    public bool IsGrouped => Boxplot.X.Count > 0;

    public bool HoldsMeans => Clusters.Any(cluster => cluster.Group.HoldsMeans);

    public int ValuesOffTheAxis => Panels.SelectMany(panel => panel.AllValues).Count(value => !Boxplot.Shows(value));

    /// <summary>Grouped boxes are too narrow for every run, unless the manifest asks for them.</summary>
    public bool Marks(BoxplotMark mark) =>
        Data.Settings.Marks?.Contains(mark) ?? (mark != BoxplotMark.Runs || !IsGrouped);

    private static IReadOnlyList<double> Outliers(List<double> values)
    {
        var box = Box.Of(values);
        return [.. values.Where(value => value < box.LowerWhisker || value > box.UpperWhisker)];
    }

    private BoxPanel PanelOf(List<BoxGroup> groups, int index)
    {
        var heading = Boxplot.PanelTitles is { } titles
            ? Data.Words.Say(titles[index])
            : Data.Words.Describe(Boxplot.PanelKeys, groups[0].Scenario);
        var beginsWithOurWord = Boxplot is { PanelTitles: null, PanelKeys: [{ Axis: not null }, ..] };
        return new BoxPanel(beginsWithOurWord ? Wording.Capitalised(heading) : heading, groups.ConvertAll(ClusterOf));
    }

    private BoxCluster ClusterOf(BoxGroup group)
    {
        var name = Data.Words.List(Boxplot.X.Select(key => Data.Words.Show(key, group.Scenario)));
        var hasReference = Boxplot.Measure == RunMeasure.Cost && Marks(BoxplotMark.Optimum);
        var slots = Data.Series.Select(series => SlotOf(group, series));
        return new BoxCluster(group, name, [.. slots], hasReference ? group.All[0].Bound : null);
    }

    private BoxSlot SlotOf(BoxGroup group, Series series)
    {
        var values = group.ValuesOf(series.Solver);
        var remark = values.Count == 0 ? Absence(group, series) : Percentage(group, values);
        var showsPublished = Boxplot.Measure == RunMeasure.Cost && Marks(BoxplotMark.Published);
        return new BoxSlot(series, values, remark)
        {
            Marked = Marks(BoxplotMark.Runs) || values.Count == 0 ? values : Outliers(values),
            Published = showsPublished ? PublishedOf(group.All[0].CellOf(series.Solver)) : null,
        };
    }

    private string Absence(BoxGroup group, Series series) => group switch
    {
        { All: [var row] } => CostCells.Absence(row, row.CellOf(series.Solver), Data.Words),
        { Rows: [] } => Data.Words["infeasible"],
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
