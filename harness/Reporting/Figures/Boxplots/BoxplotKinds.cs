using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures.Boxplots;

/// <summary>Each kind of boxplot only says what to show. <see cref="BoxplotFigure"/> draws them all.</summary>
internal static class BoxplotKinds
{
    /// <summary>An overview with more is drawn only if the manifest asks for it.</summary>
    private const int MostBoxesByDefault = 300;

    public static IEnumerable<Figure> Custom(FigureData data) =>
        data.Settings.Custom.Select(figure => BoxplotFigure.Of(data.For(figure), figure.Boxplot));

    /// <summary>The highlighted scenarios side by side, as in the paper's Figure 5.</summary>
    public static IEnumerable<Figure> Highlighted(FigureData data)
    {
        var rows = data.Summary.HighlightedRows.ToList();
        Prose Heading(ScenarioSummary row, int index) =>
            new($"({(char)('a' + index)}) {data.Words.Describe(row.Scenario)}");
        var boxplot = OfCosts(data, "panels", data.Words["panels.title"], rows) with
        {
            PanelTitles = [.. rows.Select(Heading)],
        };
        return rows.Exists(row => HasCosts(data, row)) ? [BoxplotFigure.Of(data, boxplot)] : [];
    }

    /// <summary>The gaps of the whole study against the limit.</summary>
    public static IEnumerable<Figure> Overview(FigureData data)
    {
        var scenarios = data.Summary.Manifest.Scenarios;
        var families = scenarios.Select(scenario => scenario.Network.SizeGroup?.Family).Distinct().ToList();
        var network = families is [not null] ? ScenarioKey.Assets : ScenarioKey.NetworkOrSize;
        ScenarioKey[] keys = [network, ScenarioKey.Of(Axes.Horizon)];
        var limit = ScenarioKey.Of(Axes.FecLimit);
        var boxplot = new Boxplot("overview", RunMeasure.Gap, PartOf(data, scenarios), keys) { X = [limit] };

        var hasGaps = data.Summary.Manifest.Heuristics.Any() && data.Summary.Rows.Any(row => HasCosts(data, row));
        var applies = hasGaps && limit.VariesIn(scenarios) && boxplot.Panels.Count <= Boxplot.MostPanels;
        var boxes = boxplot.Panels.Sum(panel => boxplot.GroupsOf(panel).Count) * data.Series.Count;
        var isWanted = boxes <= MostBoxesByDefault || data.Settings.Draw is not null;
        return applies && isWanted ? [BoxplotFigure.Of(data, boxplot)] : [];
    }

    /// <summary>A figure for each scenario, but one for all the generated networks of a family.</summary>
    public static IEnumerable<Figure> OfEachScenario(FigureData data)
    {
        var isPooled = data.Summary.Pools.ToLookup(pool => pool.All.Count > 1);
        var single = isPooled[false].Select(pool => pool.All[0]).Where(row => HasCosts(data, row));
        var families = isPooled[true]
            .Where(pool => data.Series.Any(series => pool.HasCosts(series.Solver)))
            .GroupBy(pool => Slice.Of(pool.Scenario.Network.SizeGroup!.Family, pool.Scenario));

        Boxplot OfScenario(ScenarioSummary row) =>
            OfCosts(data, $"boxplot-{FileNames.Of(row.Scenario)}", data.Words.Describe(row.Scenario), [row]);
        var boxplots = single.Select(OfScenario).Concat(families.Select(pools => OfFamily(data, pools)));
        return boxplots.Select(boxplot => BoxplotFigure.Of(data, boxplot));
    }

    private static Boxplot OfCosts(FigureData data, string name, string title, List<ScenarioSummary> rows) =>
        new(name, RunMeasure.Cost, PartOf(data, rows.Select(row => row.Scenario)), PanelKeys: [])
        {
            Panels = rows.ConvertAll(row => PartOf(data, [row.Scenario])),
            Title = new Prose(title),
            HasPercentages = true,
        };

    // Gaps, since the costs of different networks have no common scale.
    private static Boxplot OfFamily(FigureData data, IGrouping<Slice, Pool> pools)
    {
        var whole = PartOf(data, pools.SelectMany(pool => pool.All, (_, row) => row.Scenario));
        return new Boxplot($"boxplot-assets-{pools.Key.FileName}", RunMeasure.Gap, whole, [ScenarioKey.Assets])
        {
            Title = new Prose(data.Words["pool.title", pools.Key.Title(data.Words)]),
            HasPercentages = true,
        };
    }

    private static StudyPart PartOf(FigureData data, IEnumerable<Scenario> scenarios) =>
        new([.. scenarios], [.. data.Series.Select(series => series.Solver)]);

    private static bool HasCosts(FigureData data, ScenarioSummary row) =>
        data.Series.Any(series => row.CellOf(series.Solver).HasCosts);
}
