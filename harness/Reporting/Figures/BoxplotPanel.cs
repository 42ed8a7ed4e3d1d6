using GridMaint.Experiments;
using GridMaint.Reporting.Tables;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Figures;

/// <summary>What one solver has in a boxplot.</summary>
/// <param name="Values">Empty if there is no box.</param>
/// <param name="Remark">Stands with its name: its mean gap, or why it has no box.</param>
internal sealed record BoxSlot(IReadOnlyList<double> Values, string? Remark)
{
    public PublishedCosts? Published { get; init; }

    /// <summary>Other values that the axis must take in.</summary>
    public IReadOnlyList<double> AlsoInRange { get; init; } = [];

    /// <summary>Every value or, if the manifest leaves out that mark, those beyond the whiskers.</summary>
    public IReadOnlyList<double> Marked(FigureSettings settings)
    {
        if (settings.Marks.Contains(BoxplotMark.Runs) || Values.Count == 0)
            return Values;
        var box = Box.Of(Values);
        return [.. Values.Where(value => value < box.LowerWhisker || value > box.UpperWhisker)];
    }
}

/// <summary>The content of one boxplot: a slot for each series, and a line to read them against.</summary>
internal sealed record BoxplotPanel(string Heading, IReadOnlyList<BoxSlot> Slots, double? Reference)
{
    /// <summary>The costs of one scenario's runs.</summary>
    public static BoxplotPanel OfCosts(FigureData data, ScenarioSummary row, string heading)
    {
        var showsReference = data.Settings.Marks.Contains(BoxplotMark.Optimum) && row.LowerBound > 0;
        var slots = data.Series.Select(series => SlotOf(data, row, row.CellOf(series.Solver)));
        return new BoxplotPanel(heading, [.. slots], showsReference ? row.Reference : null);
    }

    /// <summary>The mean gap on each network of a pool, since their costs have no common scale.</summary>
    public static BoxplotPanel OfGaps(FigureData data, Pool pool, double widestGap)
    {
        var words = data.Words;
        BoxSlot SlotOf(Series series)
        {
            var remark = pool.MeanGap(series.Solver) is { } gap ? $"{words.Signed(gap)}%" : words["pool.incomplete"];
            return new BoxSlot(pool.Gaps(series.Solver), remark) { AlsoInRange = [0, widestGap] };
        }

        var heading = words["pool.size", pool.Scenario.Network.SizeGroup!.Assets];
        return new BoxplotPanel(heading, [.. data.Series.Select(SlotOf)], Reference: null);
    }

    private static BoxSlot SlotOf(FigureData data, ScenarioSummary row, SolverSummary cell)
    {
        var gap = row.LowerBound > 0 ? $"{data.Words.Signed(row.GapPercent(cell.Mean))}%" : null;
        var published = data.Settings.Marks.Contains(BoxplotMark.Published) ? cell.Published : null;

        // A published cost that only lacks our further digits must not stretch the axis into showing a difference.
        bool IsOursCutOff(double cost) => cell.AllTie
            && cost > 0.999 * cell.Best
            && cost == Comparison.Truncate(cell.Best!.Value, data.Summary.Manifest.Published!.Decimals);
        var publishedCosts = new[] { published?.Best, published?.Mean }.OfType<double>();

        return new BoxSlot(cell.Costs, cell.HasCosts ? gap : CostCells.Absence(row, cell, data.Words))
        {
            Published = published,
            AlsoInRange = [.. publishedCosts.Where(cost => !IsOursCutOff(cost))],
        };
    }
}
