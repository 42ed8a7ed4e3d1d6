using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics;

/// <summary>
/// Scenarios that differ only in which generated network of one size they have. Any other scenario is a pool of one.
/// A solver has figures only if it has all its costs on every network that has a plan.
/// </summary>
internal sealed class Pool(IReadOnlyList<ScenarioSummary> all)
{
    public IReadOnlyList<ScenarioSummary> All => all;

    /// <summary>Those whose limit can be kept.</summary>
    public IReadOnlyList<ScenarioSummary> Rows { get; } = [.. all.Where(row => row.Scenario.Problem.IsReachable)];

    public IEnumerable<NamedNetwork> Networks => Rows.Select(row => row.Scenario.Network);

    /// <summary>Stands for them all wherever only the axes as written are read.</summary>
    public Scenario Scenario => all[0].Scenario;

    public string Name => Scenario.Network.PoolName;

    /// <summary>Null unless it is proven on every network.</summary>
    public double? MeanOptimum => Rows.All(row => row.Optimum is not null) ? Rows.Average(row => row.Optimum) : null;

    public static List<Pool> AllOf(IEnumerable<ScenarioSummary> rows)
    {
        static string KeyOf(Scenario scenario) => scenario.Network.SizeGroup is { } group
            ? $"{group.Name}\n{scenario.WrittenPoint}"
            : $"{scenario.Id}";
        return [.. rows.GroupBy(row => KeyOf(row.Scenario)).Select(alike => new Pool([.. alike]))];
    }

    /// <summary>
    /// The pools with only the networks that have a plan in all of them, so that their means can be joined by a line.
    /// </summary>
    public static List<Pool> OnCommonNetworks(IReadOnlyList<Pool> pools)
    {
        bool IsCommon(ScenarioSummary row) => pools.All(pool => pool.Networks.Contains(row.Scenario.Network));
        var kept = pools.Select(pool => pool.Rows.Where(IsCommon).ToList());
        return [.. kept.Where(rows => rows.Count > 0).Select(rows => new Pool(rows))];
    }

    public bool HasCosts(SolverEntry solver) => Rows.Count > 0 && Rows.All(row => row.CellOf(solver).HasCosts);

    public bool HasFallbacks(SolverEntry solver) => Rows.Any(row => row.CellOf(solver).Fallbacks > 0);

    /// <summary>For each network that has gaps, that of the solver's mean.</summary>
    public List<double> Gaps(SolverEntry solver) =>
        HasCosts(solver) ? [.. Rows.Select(row => row.GapPercent(row.CellOf(solver).Mean)).OfType<double>()] : [];

    public double? MeanGap(SolverEntry solver) => Gaps(solver) is [_, ..] gaps ? gaps.Average() : null;

    public double? MeanCost(SolverEntry solver) => Mean(solver, cell => cell.Mean);

    public double? MeanSeconds(SolverEntry solver) => Mean(solver, cell => cell.Seconds);

    /// <summary>Over the networks, of a figure of each one's runs.</summary>
    public double? Mean(SolverEntry solver, Func<SolverSummary, double?> figure) =>
        HasCosts(solver) ? Rows.Average(row => figure(row.CellOf(solver))) : null;

    /// <summary>The networks on which its own mean is lower than every other heuristic's own.</summary>
    public int? Wins(SolverEntry solver)
    {
        var heuristics = all[0].Heuristics.Select(cell => cell.Solver).ToList();
        var hasRivals = !solver.Kind.IsExact && heuristics.Count > 1;
        return hasRivals && HasCosts(solver) ? Rows.Count(row => row.WinnerAmong(heuristics) == solver) : null;
    }
}
