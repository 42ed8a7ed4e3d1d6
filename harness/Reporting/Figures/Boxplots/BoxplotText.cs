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
    private readonly ILookup<bool, BoxSlot> boxesByHoldingMeans = content.BoxesByHoldingMeans;

    private bool HoldsMeans => boxesByHoldingMeans.Contains(true);

    public string Title()
    {
        if (boxplot.Title is { } own)
            return words.Say(own);

        var measure = boxplot.Measure switch
        {
            RunMeasure.Cost => words["boxplot.of-cost"],
            RunMeasure.Gap => words["boxplot.of-gap", data.Reference],
            RunMeasure.Seconds => words[HoldsMeans ? "boxplot.of-mean-seconds" : "boxplot.of-seconds"],
        };
        return SharedValues() is [_, ..] shared ? $"{measure}: {shared}" : measure;
    }

    public string ValueLabel()
    {
        var usual = boxplot.Measure switch
        {
            RunMeasure.Cost => data.PresentCost,
            RunMeasure.Gap => words["gap-axis"],
            RunMeasure.Seconds => words["seconds"],
        };
        return boxplot.Label is { } own ? words.Say(own) : usual;
    }

    /// <summary>A parameter's name stays as the manifest spells it.</summary>
    public string GroupLabel()
    {
        var keys = words.List(boxplot.X.Select(words.Title));
        return boxplot.X is [ScenarioKey, ..] ? Wording.Capitalised(keys) : keys;
    }

    public string Note()
    {
        var hasBoxes = boxesByHoldingMeans.Count > 0;
        var scope = Wording.Paragraph(Pooling(), Percentages(), ScenariosUnderOwnTitle());
        var names = content.Panels.Select(panel => panel.Heading).Concat(content.Clusters.Select(each => each.Name));
        return data.Note(
            hasBoxes ? words["boxplot.note", Contents()] : null,
            hasBoxes && content.IsGrouped ? words["boxplot.mean"] : null,
            scope,
            OnTheAxis(),
            Omissions(),
            words.TermsIn([Title(), GroupLabel(), scope, .. names]),
            boxplot.Measure == RunMeasure.Seconds ? data.Notes.OnTimes() : null);
    }

    public IEnumerable<LegendEntry> Legend(bool namesSolvers)
    {
        foreach (var series in data.Series.Where(_ => namesSolvers))
            yield return new LegendEntry(series.Title, BoxplotChart.MeanPen(series.Pen));
        if (content.Slots.Any(slot => content.DotsOf(slot).Count > 0))
            yield return new LegendEntry(NameOfDots(), BoxplotChart.Dot);
        if (!content.IsGrouped && content.Slots.Any(slot => content.MeanOf(slot) is not null))
            yield return new LegendEntry(words["boxplot.our-mean"], BoxplotChart.Mean);
        if (Reference() is { } reference)
            yield return new LegendEntry(reference, Pen.Reference);
        if (content.Slots.Any(slot => slot.Published?.Best is not null))
            yield return new LegendEntry(words["boxplot.published-best"], BoxplotChart.PublishedBest);
        if (content.Slots.Any(slot => slot.Published?.Mean is not null))
            yield return new LegendEntry(words["boxplot.published-mean"], BoxplotChart.PublishedMean);
        if (content.ValuesOffTheAxis.Any(value => !boxplot.IsInRowOfZeros(value)))
            yield return new LegendEntry(words["boxplot.off-axis-mark"], BoxplotChart.OffTheAxis);
    }

    /// <summary>How many values a box holds, and of what.</summary>
    private string Contents()
    {
        string Sizes(IEnumerable<BoxSlot> boxes, string noun)
        {
            var sizes = boxes.Select(slot => slot.Values.Count).Distinct().Order().ToList();
            var largest = words.Count(sizes[^1], noun);
            return sizes.Count == 1 ? largest : words[sizes.Count == 2 ? "either" : "from-to", sizes[0], largest];
        }

        var runs = boxesByHoldingMeans.Contains(false) ? Sizes(boxesByHoldingMeans[false], "run") : null;
        var means = HoldsMeans ? words["boxplot.means", Sizes(boxesByHoldingMeans[true], "network")] : null;
        return runs is null || means is null ? runs + means : words["boxplot.runs-or-means", runs, means];
    }

    private string NameOfDots() => words[
        !content.Marks(BoxplotMark.Runs) ? "boxplot.outlier"
        : !HoldsMeans ? "boxplot.run"
        : boxesByHoldingMeans.Contains(false) ? "boxplot.run-or-network"
        : "boxplot.network"];

    private string OnTheAxis()
    {
        var zeros = content.ValuesOffTheAxis.Count(boxplot.IsInRowOfZeros);
        var cut = content.ValuesOffTheAxis.Count() - zeros;
        var hasOthers = !content.Clusters.SelectMany(cluster => cluster.Yardsticks).All(boxplot.Shows);
        return Wording.Paragraph(
            boxplot.IsLogarithmic ? words["boxplot.logarithmic"] : null,
            zeros > 0 ? words["boxplot.zeros", words.Count(zeros, "value")] : null,
            cut > 0 ? words["boxplot.off-axis", words.Count(cut, "value")] : null,
            hasOthers ? words["boxplot.others-off-axis"] : null);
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
        var scenarios = boxplot.Whole.Scenarios;
        var network = ScenarioKey.Network.VariesIn(scenarios) ? ScenarioKey.NetworkOrSize : ScenarioKey.Network;
        var shown = boxplot.Keys.Select(key => key.Name);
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
        var keys = boxplot.PooledKeys().Where(key => key != ScenarioKey.Network || !HoldsMeans);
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
        var withNoValue = leftOut.Count(row => !row.LacksGaps);
        var lacking = from cluster in content.Clusters
                      from slot in cluster.Slots
                      where slot.Box is null && cluster.Group.Rows.Count > 0
                      where boxplot.VariantOf(slot.Series.Solver, cluster.Group.Part) is not null
                      select slot.Series.Solver;
        var pools = Pool.AllOf(groups.Where(group => group.HoldsMeans).SelectMany(group => group.All));
        var networks = data.Notes.MissingNetworks("networks.unequal", pools);
        return Wording.Paragraph(
            networks ?? (withNoValue > 0 ? words["boxplot.no-value", words.Count(withNoValue, "scenario")] : null),
            data.Notes.WithoutGaps(leftOut),
            RunNotes.LeftOut("boxplot.missing", lacking.Distinct(), words),
            NotSwept());
    }

    private string? NotSwept()
    {
        var solvers = boxplot.LeftOut.Select(solver => words.Title(solver.Family)).Distinct().ToList();
        var keys = words.Enumerate([.. boxplot.Keys.OfType<SweptKey>().Select(words.Title)]);
        return solvers.Count == 0 ? null : words["boxplot.not-swept", RunNotes.Some(solvers, words), keys];
    }
}
