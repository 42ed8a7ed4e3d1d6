using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>The words around a figure of boxes.</summary>
internal sealed class BoxplotText(BoxplotContent content)
{
    private readonly FigureData data = content.Data;
    private readonly Boxplot boxplot = content.Boxplot;
    private readonly Wording words = content.Data.Words;

    public string Title()
    {
        if (boxplot.Title is { } own)
            return words.Say(own);
        var measure = words[$"boxplot.of-{boxplot.Measure.ToString().ToLowerInvariant()}", data.Reference];
        return SharedValues() is [_, ..] shared ? $"{measure}: {shared}" : measure;
    }

    public string ValueLabel()
    {
        var usual = boxplot.Measure switch
        {
            RunMeasure.Cost => data.PresentCost,
            RunMeasure.Gap => words["gap-axis"],
            _ => words["seconds"],
        };
        return boxplot.Label is { } own ? words.Say(own) : usual;
    }

    public string GroupLabel() =>
        content.IsGrouped ? Wording.Capitalised(words.List(boxplot.X.Select(words.Title))) : "";

    public string Note()
    {
        var hasSlack = boxplot.Scenarios.Any(scenario => scenario[Axes.FecLimit] is SlackLimit);
        var offTheAxis = content.ValuesOffTheAxis;
        return data.Note(
            words[content.HoldsMeans ? "boxplot.note-means" : "boxplot.note"],
            content.IsGrouped ? words["boxplot.mean"] : null,
            Pooling(),
            Percentages(),
            ScenariosUnderOwnTitle(),
            boxplot.IsLogarithmic ? words["boxplot.logarithmic"] : null,
            offTheAxis > 0 ? words["boxplot.off-axis", words.Count(offTheAxis, "value")] : null,
            Omissions(),
            words["scenario-terms"],
            hasSlack ? words["slack-limit"] : null,
            boxplot.Measure == RunMeasure.Seconds ? data.Notes.OnTimes() : null);
    }

    public IEnumerable<LegendEntry> Legend(bool namesSolvers)
    {
        foreach (var series in data.Series.Where(_ => namesSolvers))
            yield return new LegendEntry(series.Title, BoxplotChart.MeanPen(series.Pen));
        if (content.Slots.Any(slot => slot.Marked.Any(boxplot.Shows)))
        {
            var key = !content.Marks(BoxplotMark.Runs) ? "boxplot.outlier"
                : content.HoldsMeans ? "boxplot.network"
                : "boxplot.run";
            var dot = BoxplotChart.Run with { MarkerSize = BoxplotChart.DotInGroup };
            yield return new LegendEntry(words[key], content.IsGrouped ? dot : BoxplotChart.Run);
        }

        if (Reference() is { } reference)
            yield return new LegendEntry(reference, Pen.Reference);
        if (content.Slots.Any(slot => slot.Published?.Best is not null))
            yield return new LegendEntry(words["boxplot.published-best"], BoxplotChart.PublishedBest);
        if (content.Slots.Any(slot => slot.Published?.Mean is not null))
            yield return new LegendEntry(words["boxplot.published-mean"], BoxplotChart.PublishedMean);
        if (content.ValuesOffTheAxis > 0)
            yield return new LegendEntry(words["boxplot.off-axis-mark"], BoxplotChart.OffTheAxis);
    }

    private string? Reference()
    {
        var bounded = content.Clusters.Where(cluster => cluster.Reference is not null).ToList();
        var areProven = bounded.TrueForAll(cluster => cluster.Group.All[0].Optimum is not null);
        var name = words[areProven ? "proven-optimum" : "lower-bound"];
        return bounded.Count == 0 ? null
            : content.Clusters.Count() > 1 ? name
            : $"{name}: {CostFormat.Alone(bounded[0].Reference!.Value, words)}";
    }

    /// <summary>What all its scenarios have in common, and no heading or axis gives.</summary>
    private string SharedValues()
    {
        var scenarios = boxplot.Scenarios.ToList();
        var network = ScenarioKey.Network.VariesIn(scenarios) ? ScenarioKey.NetworkOrSize : ScenarioKey.Network;
        var shown = boxplot.PanelKeys.Concat(boxplot.X).Select(key => key.Name);
        var keys = scenarios[0].GivenAxes.Select(ScenarioKey.Of).Prepend(network).ExceptBy(shown, key => key.Name);
        return words.Describe(keys.Where(key => !key.VariesIn(scenarios)), scenarios[0]);
    }

    // The built-in kinds name their scenarios in their titles and headings.
    private string? ScenariosUnderOwnTitle() =>
        boxplot is { Title: not null, HasPercentages: false } && SharedValues() is [_, ..] shared
            ? words["boxplot.scenarios", shared]
            : null;

    private string? Pooling()
    {
        var keys = boxplot.PooledKeys().Where(key => key != ScenarioKey.Network || !content.HoldsMeans);
        var names = keys.Select(words.Title).ToList();
        return names.Count == 0 ? null : words["boxplot.pooled", words.Enumerate(names)];
    }

    private string? Percentages()
    {
        var hasGaps = boxplot.Measure == RunMeasure.Gap;
        var hasBounds = content.Clusters.Any(cluster => cluster.Group.All[0].Bound is not null);
        return boxplot.HasPercentages && (hasGaps || hasBounds) ? words["boxplot.gap", data.Reference]
            : hasGaps ? words["gap-meaning", data.Reference]
            : null;
    }

    private string Omissions()
    {
        var groups = content.Clusters.Select(cluster => cluster.Group).ToList();
        var leftOut = groups.SelectMany(group => group.All.Except(group.Rows)).Distinct().ToList();
        var withNoValue = leftOut.Count(row => !row.LacksReference);
        var lacking = from cluster in content.Clusters
                      from slot in cluster.Slots
                      where slot.Values.Count == 0 && cluster.Group.Rows.Count > 0
                      select slot.Series.Solver;
        var pools = Pool.AllOf(groups.Where(group => group.HoldsMeans).SelectMany(group => group.All));
        var networks = data.Notes.MissingNetworks("networks.unequal", pools);
        return Wording.Paragraph(
            networks ?? (withNoValue > 0 ? words["boxplot.no-value", words.Count(withNoValue, "scenario")] : null),
            data.Notes.WithoutGaps(leftOut),
            RunNotes.LeftOut("boxplot.missing", lacking.Distinct(), words));
    }
}
