using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics;

/// <summary>The scenarios that one box of each solver pools, and the values in those boxes.</summary>
internal sealed class BoxGroup(IReadOnlyList<ScenarioSummary> all, RunMeasure measure)
{
    public IReadOnlyList<ScenarioSummary> All => all;

    /// <summary>Those that have values, or will have once their runs are there.</summary>
    public IReadOnlyList<ScenarioSummary> Rows { get; } =
        [.. all.Where(row => row.Scenario.Problem.IsReachable && !(measure == RunMeasure.Gap && HasNoGap(row)))];

    /// <summary>Stands for them all wherever only the keys that they share are read.</summary>
    public Scenario Scenario => all[0].Scenario;

    /// <summary>Generated networks are a sample, in which each counts once, by its mean.</summary>
    public bool HoldsMeans =>
        all.Any(row => row.Scenario.Network.SizeGroup is not null)
        && all.Any(row => row.Scenario.Network != Scenario.Network);

    /// <summary>The groups of each panel.</summary>
    public static List<List<BoxGroup>> PanelsOf(Boxplot boxplot, ExperimentSummary summary)
    {
        BoxGroup GroupOf(IReadOnlyList<Scenario> alike) => new([.. alike.Select(summary.RowOf)], boxplot.Measure);
        return [.. boxplot.Panels.Select(panel => boxplot.GroupsOf(panel).ConvertAll(GroupOf))];
    }

    /// <summary>None unless every run has a plan, so that all solvers' boxes cover the same scenarios.</summary>
    public List<double> ValuesOf(SolverEntry solver)
    {
        if (!Rows.All(row => row.CellOf(solver).HasCosts))
            return [];
        IEnumerable<double> RunsIn(IEnumerable<ScenarioSummary> rows) => rows.SelectMany(row => RunsOf(solver, row));
        var byNetwork = Rows.GroupBy(row => row.Scenario.Network);
        return HoldsMeans ? [.. byNetwork.Select(rows => RunsIn(rows).Average())] : [.. RunsIn(Rows)];
    }

    private static bool HasNoGap(ScenarioSummary row) => row.BestCost is not null && !row.HasGaps;

    private IEnumerable<double> RunsOf(SolverEntry solver, ScenarioSummary row) => measure switch
    {
        RunMeasure.Cost => row.CellOf(solver).Costs,
        RunMeasure.Gap => row.CellOf(solver).Costs.Select(cost => row.GapPercent(cost)!.Value),
        _ => row.CellOf(solver).Runs.Select(run => run.Result!.Seconds),
    };
}
