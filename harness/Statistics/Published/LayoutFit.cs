using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics.Claims;

namespace GridMaint.Statistics.Published;

/// <summary>The variant of a swept solver whose means lie nearest its published column.</summary>
internal sealed record NearestVariant(SolverEntry Solver, double MeanDistancePercent);

/// <summary>The fit repeated without some rows, which differ only in their interest rate.</summary>
internal sealed record HeldOutFit(IReadOnlyList<ScenarioSummary> Rows, IReadOnlyList<NearestVariant> Nearest);

/// <summary>For each value of a choice, the rows that the published winner wins if the fit must take it.</summary>
internal sealed record RankingEffect(OpenChoice Choice, IReadOnlyList<(string Value, int SameWinner)> Values)
{
    public int Swing => Values.Max(value => value.SameWinner) - Values.Min(value => value.SameWinner);
}

/// <summary>
/// Fits each swept solver to its own published column, on one layout. The fit never looks at another solver or at who
/// wins; winners are counted afterwards.
/// </summary>
internal sealed class LayoutFit
{
    private readonly PublishedTable published;
    private readonly List<SolverEntry> variants;
    private readonly List<SolverEntry> unswept;
    private readonly List<ScenarioSummary> fitted;
    private readonly List<ScenarioSummary> judged;

    private LayoutFit(Manifest manifest, string? layout, IEnumerable<ScenarioSummary> rows)
    {
        Layout = layout;
        published = manifest.Published!;
        variants = [.. manifest.Heuristics.Where(solver => solver.Sweep.Count > 0)];
        unswept = [.. manifest.Heuristics.Except(variants)];

        var chosen = manifest.FittedScenarios.ToHashSet();
        var withMeans = rows.Where(row => variants.Exists(variant => PublishedMean(row, variant) > 0));
        judged = [.. withMeans.Where(row => row.Scenario.Problem.IsReachable)];
        fitted = judged.FindAll(row => chosen.Contains(row.Scenario));
        judged.RemoveAll(row => !chosen.Contains(row.Scenario) && !row.Scenario.IsBinding);

        Nearest = Fit(variants, fitted);
        var groups = judged.GroupBy(row => row.Scenario.Describe(HeldOutAxes(row.Scenario)));
        var heldOut = groups.Select(group => new HeldOutFit([.. group], Fit(variants, [.. fitted.Except(group)])));
        HeldOut = [.. heldOut.Where(fit => fit.Nearest.Count > 0)];
    }

    /// <summary>Null for the networks that name none.</summary>
    public string? Layout { get; }

    public int FittedRows => fitted.Count;

    /// <summary>One for each swept solver, from the fit on all rows.</summary>
    public IReadOnlyList<NearestVariant> Nearest { get; }

    public IReadOnlyList<HeldOutFit> HeldOut { get; }

    public WinnerCount? Winners => WinnersWith(Nearest, CostStatistic.Mean);

    public WinnerCount? WinnersByBest => WinnersWith(Nearest, CostStatistic.Best);

    /// <summary>Each row is decided by the variants that were fitted without it.</summary>
    public WinnerCount? HeldOutWinners =>
        WinnerCount.Of(HeldOut.SelectMany(fit => fit.Rows, (fit, row) => Rivals(row, fit.Nearest, CostStatistic.Mean)));

    /// <summary>The swept parameter that changes the count of winners most. Null if none changes it.</summary>
    public RankingEffect? DecidingChoice => Effects().Where(effect => effect.Swing > 0).MaxBy(effect => effect.Swing);

    public static List<LayoutFit> AllOf(Manifest manifest, IEnumerable<ScenarioSummary> rows)
    {
        if (manifest.FittedScenarios.Count == 0)
            return [];

        var byLayout = rows.GroupBy(row => row.Scenario.Network.Layout);
        var fits = byLayout.Select(alike => new LayoutFit(manifest, alike.Key, alike));
        return [.. fits.Where(fit => fit.Nearest.Count > 0)];
    }

    /// <summary>The axes that name a group of held-out rows.</summary>
    public static IEnumerable<Axis> HeldOutAxes(Scenario scenario) =>
        scenario.GivenAxes.Where(axis => axis != Axes.InterestRate);

    private List<NearestVariant> Fit(IEnumerable<SolverEntry> candidates, List<ScenarioSummary> rows)
    {
        var measured = candidates.Select(candidate => Measure(candidate, rows)).OfType<NearestVariant>();
        var families = measured.GroupBy(variant => variant.Solver.Family);
        return [.. families.Select(family => family.MinBy(variant => variant.MeanDistancePercent)!)];
    }

    /// <summary>Null unless the variant has all its own costs in the rows that have its published mean.</summary>
    private NearestVariant? Measure(SolverEntry variant, List<ScenarioSummary> rows)
    {
        var withMean = rows.Where(row => PublishedMean(row, variant) > 0);
        var means = withMean.Select(row => PairOf(row, variant, CostStatistic.Mean)).ToList();
        var isComplete = means.Count > 0 && !means.Contains(null);
        return isComplete ? new NearestVariant(variant, means.Average(pair => pair!.DistancePercent)) : null;
    }

    private IEnumerable<RankingEffect> Effects()
    {
        var settings = from variant in variants
                       from swept in variant.Sweep
                       select (Choice: new OpenChoice(variant.Family, swept.Key), swept.Value, Variant: variant);

        foreach (var ofChoice in settings.GroupBy(setting => setting.Choice))
        {
            var others = Nearest.Where(nearest => nearest.Solver.Family != ofChoice.Key.Solver).ToList();
            var counts = from ofValue in ofChoice.GroupBy(setting => setting.Value, setting => setting.Variant)
                         let winners = WinnersWith([.. others, .. Fit(ofValue, fitted)], CostStatistic.Mean)
                         where winners is not null
                         select (SolverParameter.Spell(ofValue.Key), winners.Same);
            if (counts.ToList() is [_, _, ..] values)
                yield return new RankingEffect(ofChoice.Key, values);
        }
    }

    private WinnerCount? WinnersWith(IReadOnlyList<NearestVariant> nearest, CostStatistic statistic) =>
        WinnerCount.Of(judged.Select(row => Rivals(row, nearest, statistic)));

    /// <summary>Empty if one of them lacks its costs.</summary>
    private List<CostPair> Rivals(ScenarioSummary row, IEnumerable<NearestVariant> nearest, CostStatistic statistic)
    {
        var solvers = nearest.Select(variant => variant.Solver).Concat(unswept);
        var rivals = solvers.Where(solver => PublishedCost(row, solver, statistic) > 0);
        var pairs = rivals.Select(solver => PairOf(row, solver, statistic)).ToList();
        return pairs.Contains(null) ? [] : [.. pairs.OfType<CostPair>()];
    }

    private CostPair? PairOf(ScenarioSummary row, SolverEntry solver, CostStatistic statistic) =>
        row.CellOf(solver) is { HasOwnCosts: true } cell
            ? new CostPair(statistic.Ours(cell)!.Value, PublishedCost(row, solver, statistic)!.Value)
            : null;

    private double? PublishedMean(ScenarioSummary row, SolverEntry solver) =>
        PublishedCost(row, solver, CostStatistic.Mean);

    private double? PublishedCost(ScenarioSummary row, SolverEntry solver, CostStatistic statistic) =>
        statistic.Published(published.FindForLayout(row.Scenario, solver));
}
