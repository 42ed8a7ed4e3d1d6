using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Published;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics;

/// <summary>All that reporters may read, from any thread.</summary>
internal sealed class ExperimentSummary
{
    private readonly Dictionary<Scenario, ScenarioSummary> rowsByScenario;
    private readonly Lazy<SolverTests> tests;
    private readonly Lazy<Standings> standings;

    /// <param name="manifest">The experiment.</param>
    /// <param name="runs">One for each of its tasks, found or not. Those of other solvers only set the gaps.</param>
    /// <param name="planOf">Fetches a run's plan when a reporter needs it.</param>
    public ExperimentSummary(Manifest manifest, IReadOnlyList<FoundRun> runs, Func<FoundRun, Plan> planOf)
    {
        Manifest = manifest;
        Runs = runs;
        PlanOf = planOf;
        Rows = [.. runs.GroupBy(run => run.Task.Scenario).Select(Summarise)];
        rowsByScenario = Rows.ToDictionary(row => row.Scenario);
        ComparedSolvers = [.. manifest.Heuristics.Any() ? manifest.Heuristics : manifest.Solvers];
        Comparable = new ComparableSet(ComparedSolvers, Rows);
        standings = new Lazy<Standings>(() => new Standings(Comparable));
        tests = new Lazy<SolverTests>(() => new SolverTests(manifest, Rows));
        Pools = Pool.AllOf(Rows);
        Comparisons = [.. Comparison.AllOf(manifest, Rows)];
        Agreements = Agreement.AllOf(manifest, Rows);
        Fits = LayoutFit.AllOf(manifest, Rows);
        Claims = [.. manifest.Claims.Select(claim => new ClaimFinding(claim, Tests, manifest.Published))];
        Fallbacks = [.. runs.Where(run => run.Fallback is not null && manifest.Solvers.Contains(run.Task.Solver))];
        Unfinished = [.. runs.Where(run => !run.IsFinished)];
    }

    public Manifest Manifest { get; }

    public IReadOnlyList<FoundRun> Runs { get; }

    public Func<FoundRun, Plan> PlanOf { get; }

    public IReadOnlyList<ScenarioSummary> Rows { get; }

    public IReadOnlyList<Pool> Pools { get; }

    /// <summary>Whether there are several generated networks of one size, which tables then show as one row.</summary>
    public bool IsPooled => Pools.Count < Rows.Count;

    public IEnumerable<ScenarioSummary> HighlightedRows => Manifest.Figures.Highlight.Select(RowOf);

    /// <summary>The heuristics, or all solvers if there are none.</summary>
    public IReadOnlyList<SolverEntry> ComparedSolvers { get; }

    public ComparableSet Comparable { get; }

    /// <summary>Of the <see cref="Comparable"/> solvers and scenarios.</summary>
    public Standings Standings => standings.Value;

    public bool HasRivals => Manifest.Heuristics.Count() > 1;

    public IReadOnlyList<Comparison> Comparisons { get; }

    public IEnumerable<Comparison> HigherThanPublished =>
        Comparisons.Where(comparison => comparison.Verdict == Verdict.Higher);

    /// <summary>One for each solver that has a published column.</summary>
    public IReadOnlyList<Agreement> Agreements { get; }

    /// <summary>One for each layout, if the manifest asks for a fit.</summary>
    public IReadOnlyList<LayoutFit> Fits { get; }

    public SolverTests Tests => tests.Value;

    public IReadOnlyList<ClaimFinding> Claims { get; }

    /// <summary>Runs that ended with no plan of their own.</summary>
    public IReadOnlyList<FoundRun> Fallbacks { get; }

    /// <summary>Runs that are missing, damaged or failed.</summary>
    public IReadOnlyList<FoundRun> Unfinished { get; }

    public GapReference GapReference
    {
        get
        {
            var solved = Rows.Where(row => row.BestCost is not null).ToList();
            if (solved.Count > 0 && solved.TrueForAll(row => row.Optimum is not null))
                return GapReference.Optimum;
            return solved.Exists(row => row.LowerBound is not null) ? GapReference.Bound : GapReference.BestFound;
        }
    }

    public ScenarioSummary RowOf(Scenario scenario) => rowsByScenario[scenario];

    private ScenarioSummary Summarise(IGrouping<Scenario, FoundRun> row)
    {
        var cells = from runs in row.GroupBy(run => run.Task.Solver)
                    select new SolverSummary([.. runs], Manifest.Published?.Find(row.Key, runs.Key));
        return new ScenarioSummary(row.Key, [.. cells]);
    }
}

/// <summary>What an experiment's gaps are measured from.</summary>
internal enum GapReference
{
    Optimum,

    /// <summary>The optimum where it is proven, and a lower bound elsewhere.</summary>
    Bound,
    BestFound,
}
