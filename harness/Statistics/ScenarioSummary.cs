using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics;

/// <summary>A row of Table 2, with a cell for each solver in the manifest's order.</summary>
internal sealed class ScenarioSummary
{
    public ScenarioSummary(Scenario scenario, IReadOnlyList<SolverSummary> cells, GapRule gaps)
    {
        Scenario = scenario;
        Cells = cells;
        var solved = cells.SelectMany(cell => cell.Runs).Where(run => run.Result?.Cost is not null).ToList();
        BestRun = solved.MinBy(run => RankOf(run.Result!));
        LowerBound = solved.Max(run => run.Result!.LowerBound);
        Optimum = solved.Exists(run => run.Result!.Status == RunStatus.Optimal) ? BestCost : null;
        Bound = GapRule.BoundOf(this);
        Reference = gaps.ReferenceOf(this);
    }

    public Scenario Scenario { get; }

    public IReadOnlyList<SolverSummary> Cells { get; }

    /// <summary>
    /// What counts as one observation across scenarios. All the scenarios of a generated network count as one, so
    /// that the observations are independent.
    /// </summary>
    public object Unit => Scenario.Network.SizeGroup is null ? Scenario : Scenario.Network;

    public FoundRun? BestRun { get; }

    public double? BestCost => BestRun?.Result!.Cost;

    public double? Optimum { get; }

    public double? LowerBound { get; }

    /// <inheritdoc cref="GapRule.BoundOf"/>
    public double? Bound { get; }

    /// <summary>What its gaps are measured from. Null if it has none.</summary>
    public double? Reference { get; }

    /// <summary>Whether it has plans, but what the study's gaps are measured from is missing or zero.</summary>
    public bool LacksGaps => BestCost is not null && !HasGaps;

    /// <summary>Whether any cost has a gap here. None is a percentage of zero.</summary>
    public bool HasGaps => Reference > 0;

    public IEnumerable<SolverSummary> Heuristics => Cells.Where(cell => !cell.Solver.Kind.IsExact);

    public string Status => !Scenario.Problem.IsReachable ? "infeasible"
        : !Cells.All(cell => cell.HasCosts) ? "incomplete"
        : Optimum is null ? "feasible" : "optimal";

    /// <summary>Whether no two of their units are on one network, or on two layouts of one.</summary>
    public static bool AreIndependent(IEnumerable<ScenarioSummary> rows)
    {
        var networks = rows.DistinctBy(row => row.Unit).Select(row => row.Scenario.Network).ToList();
        return networks.DistinctBy(network => network.Original ?? network.Name).Count() == networks.Count;
    }

    /// <summary>The one of these solvers whose own mean is lowest. Null if there is a tie.</summary>
    public SolverEntry? WinnerAmong(IEnumerable<SolverEntry> solvers)
    {
        var lowestFirst = solvers.Select(CellOf).Where(cell => cell.HasOwnCosts).OrderBy(cell => cell.Mean).ToList();
        var isTied = lowestFirst is [var first, var second, ..] && Ranks.AreTied(first.Mean!.Value, second.Mean!.Value);
        return isTied ? null : lowestFirst.FirstOrDefault()?.Solver;
    }

    /// <summary>
    /// A solver's mean, or the optimum where it proved one. A proof holds within a tolerance, so a heuristic's plan
    /// may cost a trifle less than the proven one, and then gives the optimum.
    /// </summary>
    public double? MeanOrOptimumOf(SolverEntry solver) =>
        CellOf(solver).Runs is [{ Result.Status: RunStatus.Optimal }] ? Optimum : CellOf(solver).Mean;

    public SolverSummary CellOf(SolverEntry solver) => Cells.First(cell => cell.Solver == solver);

    public double? GapPercent(double? cost) =>
        (cost, Reference) is not ({ } value, { } reference) ? null
        : Ranks.AreTied(value, reference) ? 0
        : HasGaps ? 100 * ((value / reference) - 1) : null;

    /// <summary>For places that have no room to say that a gap is only to the best cost found.</summary>
    public double? GapToBound(double? cost) => Bound is null ? null : GapPercent(cost);

    public bool ReachesOptimum(double cost) => cost <= Optimum * (1 + Solution.OptimalityTolerance);

    // Among tied costs a proven run comes first.
    private static double? RankOf(RunResult result) =>
        result.Cost * (result.Status == RunStatus.Optimal ? 1 - Ranks.Rounding : 1);
}
