using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;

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
/// <param name="Whole">The scenarios and the solvers that it shows.</param>
/// <param name="PanelKeys">What the panels differ in, which their headings give.</param>
internal sealed record Boxplot(string Name, RunMeasure Measure, StudyPart Whole, IReadOnlyList<GroupKey> PanelKeys)
{
    public const int MostPanels = 24;

    /// <summary>What the groups of a panel differ in. With none, a panel is one group.</summary>
    public IReadOnlyList<GroupKey> X { get; init; } = [];

    public IReadOnlyList<StudyPart> Panels { get; init; } = GroupKey.Group(Whole, PanelKeys);

    /// <summary>The solvers that do not sweep a parameter that is one of its keys.</summary>
    public IReadOnlyList<SolverEntry> LeftOut { get; init; } = [];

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

    public IEnumerable<GroupKey> Keys => PanelKeys.Concat(X);

    /// <summary>What its panels stand for, in their order.</summary>
    public IEnumerable<object> PanelValues => Panels
        .SelectMany(_ => PanelKeys, (panel, key) => key.ValueIn(panel))
        .Select(value => value is AxisValue number ? number.Identity : value);

    /// <summary>Those that have a box in each group, as <see cref="NameOf"/> names them.</summary>
    public IEnumerable<SolverEntry> Solvers => Whole.Solvers.Select(NameOf).DistinctBy(solver => solver.Label);

    /// <summary>Variants that differ only in the figure's keys are one solver.</summary>
    public SolverEntry NameOf(SolverEntry variant) =>
        variant.WithoutSweeping(Keys.OfType<SweptKey>().Select(key => key.Name));

    /// <summary>Null if the solver does not take the group's value of a swept parameter.</summary>
    public SolverEntry? VariantOf(SolverEntry solver, StudyPart group) =>
        group.Solvers.FirstOrDefault(variant => NameOf(variant).Label == solver.Label);

    /// <summary>The keys in which the scenarios of some box differ.</summary>
    public List<ScenarioKey> PooledKeys()
    {
        var groups = Panels.SelectMany(GroupsOf).ToList();
        return [.. ScenarioKey.Naming.Where(key => groups.Exists(group => key.VariesIn(group.Scenarios)))];
    }

    public List<StudyPart> GroupsOf(StudyPart panel) => GroupKey.Group(panel, X);

    /// <summary>Whether the value has a place on the axis.</summary>
    public bool Shows(double value)
    {
        var isOutOfRange = value < From || value > To;
        return !isOutOfRange && (value > 0 || !IsLogarithmic);
    }

    /// <summary>Whether the value is a zero, and only for that has no place on a logarithmic axis.</summary>
    public bool IsInRowOfZeros(double value) => IsLogarithmic && From is null && value <= 0;
}

/// <summary>A boxplot of the manifest's own, with the style that it has alone.</summary>
internal sealed record CustomFigure(Boxplot Boxplot, FigureSettings Style);
