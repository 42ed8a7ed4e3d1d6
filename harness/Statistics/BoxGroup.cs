using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics;

/// <summary>The scenarios that one box of each solver pools, and the values in those boxes.</summary>
internal sealed class BoxGroup
{
    private readonly RunMeasure measure;

    public BoxGroup(StudyPart part, RunMeasure measure, ExperimentSummary summary)
    {
        this.measure = measure;
        Part = part;
        All = [.. part.Scenarios.Select(summary.RowOf)];
        Rows = [.. All.Where(row => row.Scenario.Problem.IsReachable && !(measure == RunMeasure.Gap && row.LacksGaps))];
    }

    public StudyPart Part { get; }

    public IReadOnlyList<ScenarioSummary> All { get; }

    /// <summary>Those that have values, or will have once their runs are there.</summary>
    public IReadOnlyList<ScenarioSummary> Rows { get; }

    /// <summary>Generated networks are a sample, in which each counts once, by its mean.</summary>
    public bool HoldsMeans =>
        All.Any(row => row.Scenario.Network.SizeGroup is not null) && ScenarioKey.Network.VariesIn(Part.Scenarios);

    /// <summary>The groups of each panel.</summary>
    public static List<List<BoxGroup>> PanelsOf(Boxplot boxplot, ExperimentSummary summary)
    {
        BoxGroup GroupOf(StudyPart part) => new(part, boxplot.Measure, summary);
        return [.. boxplot.Panels.Select(panel => boxplot.GroupsOf(panel).ConvertAll(GroupOf))];
    }

    /// <summary>None unless every run has a plan, so that all solvers' boxes cover the same scenarios.</summary>
    public List<double> ValuesOf(SolverEntry? solver)
    {
        if (solver is null || !Rows.All(row => row.CellOf(solver).HasCosts))
            return [];
        IEnumerable<double> RunsIn(IEnumerable<ScenarioSummary> rows) => rows.SelectMany(row => RunsOf(solver, row));
        var byNetwork = Rows.GroupBy(row => row.Scenario.Network);
        return HoldsMeans ? [.. byNetwork.Select(rows => RunsIn(rows).Average())] : [.. RunsIn(Rows)];
    }

    private IEnumerable<double> RunsOf(SolverEntry solver, ScenarioSummary row) => measure switch
    {
        RunMeasure.Cost => row.CellOf(solver).Costs,
        RunMeasure.Gap => row.CellOf(solver).Costs.Select(cost => row.GapPercent(cost)!.Value),
        RunMeasure.Seconds => row.CellOf(solver).Runs.Select(run => run.Result!.Seconds),
    };
}
