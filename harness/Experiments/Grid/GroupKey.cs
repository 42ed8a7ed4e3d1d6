using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments.Grid;

/// <summary>Some solvers on some scenarios.</summary>
internal sealed record StudyPart(IReadOnlyList<Scenario> Scenarios, IReadOnlyList<SolverEntry> Solvers);

/// <summary>Something that the panels or the groups of a figure can differ in.</summary>
internal abstract class GroupKey(string name)
{
    public string Name => name;

    /// <summary>A part for each combination of values. Numbers rise, and names keep their order.</summary>
    public static List<StudyPart> Group(StudyPart whole, IEnumerable<GroupKey> keys)
    {
        List<StudyPart> parts = [whole];
        foreach (var key in keys)
            parts = [.. parts.SelectMany(key.Split)];
        return parts;
    }

    /// <summary>The value that the part shares, as the manifest writes it.</summary>
    public abstract object ValueIn(StudyPart part);

    /// <summary>For a CSV file.</summary>
    public abstract object? CellIn(StudyPart part);

    protected abstract IEnumerable<StudyPart> Split(StudyPart part);
}

/// <summary>A parameter that all the solvers of a part sweep.</summary>
internal sealed class SweptKey(string name) : GroupKey(name)
{
    public bool IsSweptBy(SolverEntry solver) => solver.Sweep.Any(swept => swept.Key == Name);

    public override object ValueIn(StudyPart part) => SettingOf(part.Solvers[0]);

    public override object? CellIn(StudyPart part) => SettingOf(part.Solvers[0]).Value switch
    {
        double number => number,
        var word => SolverParameter.Spell(word),
    };

    protected override IEnumerable<StudyPart> Split(StudyPart part) =>
        from alike in part.Solvers.GroupBy(SettingOf)
        orderby alike.Key.Value as double?
        select part with { Solvers = [.. alike] };

    private SweptValue SettingOf(SolverEntry solver) => solver.Sweep.First(swept => swept.Key == Name);
}
