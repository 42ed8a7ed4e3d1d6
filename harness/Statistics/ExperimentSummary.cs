using GridMaint.Input.Manifests;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Statistics;

/// <summary>All that reporters may read.</summary>
internal sealed class ExperimentSummary
{
    /// <param name="manifest">The experiment.</param>
    /// <param name="runs">One for each of its tasks, in their order, found or not.</param>
    /// <param name="planOf">Fetches a run's plan when a reporter needs it.</param>
    public ExperimentSummary(Manifest manifest, IReadOnlyList<FoundRun> runs, Func<FoundRun, Plan> planOf)
    {
        (Manifest, Runs, PlanOf) = (manifest, runs, planOf);
        Rows = [.. runs.GroupBy(run => run.Task.Scenario).Select(row => new ScenarioSummary(
            row.Key,
            [.. row.GroupBy(run => run.Task.Solver.Label).Select(cell => new SolverSummary([.. cell], manifest.Published?.Find(row.Key, cell.First().Task.Solver)))]))];
        Comparisons = [.. Comparison.AllOf(manifest, Rows)];
        Tests = new SolverTests(manifest, Rows);
        Claims = [.. manifest.Claims.Select(claim => ClaimFinding.Of(claim, Tests))];
        Unfinished = [.. runs.Where(run => !run.IsFinished)];
    }

    public Manifest Manifest { get; }

    public IReadOnlyList<FoundRun> Runs { get; }

    public Func<FoundRun, Plan> PlanOf { get; }

    public IReadOnlyList<ScenarioSummary> Rows { get; }

    public IReadOnlyList<Comparison> Comparisons { get; }

    public IEnumerable<Comparison> HigherThanPublished => Comparisons.Where(comparison => comparison.Verdict == Verdict.Higher);

    public SolverTests Tests { get; }

    public IReadOnlyList<ClaimFinding> Claims { get; }

    /// <summary>Runs that are missing, damaged or failed.</summary>
    public IReadOnlyList<FoundRun> Unfinished { get; }

    public GapReference GapReference =>
        Rows.All(row => row.BestCost is null || row.Optimum is not null) && Rows.Any(row => row.Optimum is not null) ? GapReference.Optimum
        : Rows.Any(row => row.LowerBound is not null) ? GapReference.Bound
        : GapReference.BestFound;
}

/// <summary>What an experiment's gaps are measured from.</summary>
internal enum GapReference
{
    Optimum,

    /// <summary>The optimum where it is proven, and a lower bound elsewhere.</summary>
    Bound,
    BestFound,
}
