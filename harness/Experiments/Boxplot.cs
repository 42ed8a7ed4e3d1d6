using GridMaint.Experiments.Grid;

namespace GridMaint.Experiments;

internal enum RunMeasure
{
    Cost,
    Gap,
    Seconds,
}

/// <summary>What a figure of boxes shows: a box for each solver, in each group of each panel.</summary>
/// <param name="Name">Of its files.</param>
/// <param name="Measure">Of each run.</param>
/// <param name="Panels">The scenarios of each.</param>
/// <param name="PanelKeys">What the panels differ in, which their headings give.</param>
internal sealed record Boxplot(
    string Name,
    RunMeasure Measure,
    IReadOnlyList<IReadOnlyList<Scenario>> Panels,
    IReadOnlyList<ScenarioKey> PanelKeys)
{
    public const int MostPanels = 24;

    /// <summary>What the groups of a panel differ in. With none, a panel is one group.</summary>
    public IReadOnlyList<ScenarioKey> X { get; init; } = [];

    public Prose? Title { get; init; }

    /// <summary>Of the value axis.</summary>
    public Prose? Label { get; init; }

    public IReadOnlyList<Prose>? PanelTitles { get; init; }

    public bool IsLogarithmic { get; init; }

    public double? From { get; init; }

    public double? To { get; init; }

    /// <summary>Whether all panels have one value axis.</summary>
    public bool IsShared { get; init; } = Measure != RunMeasure.Cost;

    /// <summary>Whether each solver's mean gap stands by its name.</summary>
    public bool HasPercentages { get; init; }

    public IEnumerable<Scenario> Scenarios => Panels.SelectMany(panel => panel);

    /// <summary>The keys in which the scenarios of some box differ.</summary>
    public List<ScenarioKey> PooledKeys()
    {
        var groups = Panels.SelectMany(GroupsOf).ToList();
        return [.. ScenarioKey.Naming.Where(key => groups.Exists(key.VariesIn))];
    }

    public List<IReadOnlyList<Scenario>> GroupsOf(IReadOnlyList<Scenario> panel) => ScenarioKey.Group(panel, X);

    /// <summary>Whether the value has a place on the axis.</summary>
    public bool Shows(double value)
    {
        var isOutOfRange = value < From || value > To;
        return !isOutOfRange && (value > 0 || !IsLogarithmic);
    }
}

/// <summary>A boxplot of the manifest's own, with the style that it has alone.</summary>
internal sealed record CustomFigure(Boxplot Boxplot, FigureSettings Style);
