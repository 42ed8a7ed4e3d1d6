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
    private readonly GapRule gaps;
    private readonly Dictionary<Scenario, ScenarioSummary> rowsByScenario;
    private readonly Lazy<SolverTests> tests;
    private readonly Lazy<Standings> standings;

    /// <param name="manifest">The experiment.</param>
    /// <param name="runs">One for each of its tasks, found or not.</param>
    /// <param name="planOf">Fetches a run's plan when a reporter needs it.</param>
    public ExperimentSummary(Manifest manifest, IReadOnlyList<FoundRun> runs, Func<FoundRun, Plan> planOf)
        : this(manifest, runs, planOf, whole: null)
    {
    }

    private ExperimentSummary(
        Manifest manifest, IReadOnlyList<FoundRun> runs, Func<FoundRun, Plan> planOf, ExperimentSummary? whole)
    {
        Manifest = manifest;
        Runs = runs;
        PlanOf = planOf;
        gaps = whole?.gaps ?? new GapRule(runs, manifest.Release);
        Rows = [.. runs.GroupBy(run => run.Task.Scenario).Select(row => whole?.RowOf(row.Key) ?? Summarise(row))];
        rowsByScenario = Rows.ToDictionary(row => row.Scenario);
        ComparedSolvers = SolverEntry.ComparedAmong(manifest.Solvers);
        Comparable = new ComparableSet(ComparedSolvers, Rows);
        standings = new Lazy<Standings>(() => new Standings(Comparable));
        tests = whole?.tests ?? new Lazy<SolverTests>(() => new SolverTests(manifest, Rows));
        Pools = Pool.AllOf(Rows);
        Comparisons = [.. Comparison.AllOf(manifest, Rows)];
        Agreements = Agreement.AllOf(manifest, Rows);
        Fits = LayoutFit.AllOf(manifest, Rows);
        Claims = JudgeClaims();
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

    /// <inheritdoc cref="SolverEntry.ComparedAmong"/>
    public IReadOnlyList<SolverEntry> ComparedSolvers { get; }

    public ComparableSet Comparable { get; }

    /// <summary>Whether <see cref="Comparable"/> leaves out a scenario for another reason than its bound.</summary>
    public bool LacksResults => Comparable.Rows.Count < Rows.Count(row => !row.LacksGaps);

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

    public GapReference GapReference => gaps.NameFor(Rows);

    public ScenarioSummary RowOf(Scenario scenario) => rowsByScenario[scenario];

    /// <summary>Of some solvers and scenarios, with the gaps and the p-values of the whole study.</summary>
    public ExperimentSummary Narrowed(IReadOnlyList<SolverEntry> solvers, Func<Scenario, bool> takes)
    {
        if (solvers.SequenceEqual(Manifest.Solvers) && Manifest.Scenarios.All(takes))
            return this;

        var figures = Manifest.Figures with { Highlight = [.. Manifest.Figures.Highlight.Where(takes)] };
        var part = Manifest.Part(solvers, [.. Manifest.Scenarios.Where(takes)]) with { Figures = figures };
        return new ExperimentSummary(part, [.. Runs.Where(run => takes(run.Task.Scenario))], PlanOf, whole: this);
    }

    private ScenarioSummary Summarise(IGrouping<Scenario, FoundRun> row)
    {
        var cells = from runs in row.GroupBy(run => run.Task.Solver)
                    select new SolverSummary([.. runs], Manifest.Published?.Find(row.Key, runs.Key));
        return new ScenarioSummary(row.Key, [.. cells], gaps);
    }

    // Holm's correction grows with the number of tests, so added scenarios must not enter that of published claims.
    private List<ClaimFinding> JudgeClaims()
    {
        var table = Manifest.Release.KeepsPublishedApart ? Manifest.Published : null;
        bool IsPublished(Scenario scenario) => table?.Has(scenario) == true;

        var published = Rows.Where(row => IsPublished(row.Scenario)).ToList();
        var testsOfPublished = published.Count < Rows.Count ? new(() => new SolverTests(Manifest, published)) : tests;
        SolverTests TestsOf(Claim claim) => claim.Scenarios.All(IsPublished) ? testsOfPublished.Value : Tests;
        return [.. Manifest.Claims.Select(claim => new ClaimFinding(claim, TestsOf(claim), Manifest.Published))];
    }
}
