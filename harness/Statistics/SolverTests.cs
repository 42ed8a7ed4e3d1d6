using GridMaint.Input.Manifests;

namespace GridMaint.Statistics;

/// <summary>Two heuristics on one scenario.</summary>
internal sealed record PairTest(ScenarioSummary Row, SolverSummary First, SolverSummary Second, MannWhitney Test, double HolmP)
{
    public bool IsSignificant => HolmP <= SolverTests.Alpha;

    /// <summary>The first mean less the second, as a share of their average, so that dear scenarios do not outweigh cheap ones.</summary>
    public double Difference => Ranks.AreTied(First.Mean!.Value, Second.Mean!.Value) ? 0 : 2 * (First.Mean.Value - Second.Mean.Value) / (First.Mean.Value + Second.Mean.Value);

    public PairTest Reversed => this with { First = Second, Second = First, Test = Test with { U = (First.Costs.Count * Second.Costs.Count) - Test.U, A12 = 1 - Test.A12 } };
}

/// <summary>Two heuristics over all scenarios.</summary>
internal sealed record OverallTest(SolverEntry First, SolverEntry Second, int Scenarios, Wilcoxon Test, double HolmP);

/// <summary>One solver over all scenarios whose optimum is proven.</summary>
internal sealed record OptimumRecord(SolverEntry Solver, int Runs, int Reached, double MeanGapPercent, double WorstGapPercent);

/// <summary>All tests between an experiment's solvers.</summary>
internal sealed class SolverTests
{
    public const double Alpha = 0.05;

    public SolverTests(Manifest manifest, IReadOnlyList<ScenarioSummary> rows)
    {
        var pairs = (from row in rows
                     let cells = row.Heuristics.Where(cell => cell.HasCosts).ToList()
                     from first in cells.Index()
                     from second in cells.Skip(first.Index + 1)
                     select new PairTest(row, first.Item, second, MannWhitney.Test(first.Item.Costs, second.Costs), 1)).ToList();
        Pairs = [.. pairs.Zip(Holm.Adjust([.. pairs.Select(pair => pair.Test.P)]), (pair, p) => pair with { HolmP = p })];

        var overall = Pairs.GroupBy(pair => (First: pair.First.Solver, Second: pair.Second.Solver))
            .Select(group => new OverallTest(group.Key.First, group.Key.Second, group.Count(), Wilcoxon.Test(group.Select(pair => pair.Difference)), 1)).ToList();
        Overall = [.. overall.Zip(Holm.Adjust([.. overall.Select(test => test.Test.P)]), (test, p) => test with { HolmP = p })];

        Optima = [.. from solver in manifest.Solvers
                     let runs = rows.Where(row => row.Optimum is not null).SelectMany(row => row.CellOf(solver).Costs.Select(cost => (Gap: row.GapPercent(cost), Reached: row.ReachesOptimum(cost)))).ToList()
                     where runs.Count > 0
                     select new OptimumRecord(solver, runs.Count, runs.Count(run => run.Reached), runs.Average(run => run.Gap) ?? 0, runs.Max(run => run.Gap) ?? 0)];

        var smallestP = MannWhitney.SmallestP(manifest.Runs, manifest.Runs);
        if (Pairs.Count * smallestP > Alpha)
        {
            var needed = Enumerable.Range(manifest.Runs, 100).First(runs => Pairs.Count * MannWhitney.SmallestP(runs, runs) <= Alpha);
            PowerWarning = $"With {Words.Count(manifest.Runs, "run")} a solver, no scenario can reach significance: the smallest possible p is {smallestP:G2}, "
                + $"or {Math.Min(1, Pairs.Count * smallestP):G2} after Holm's correction for {Words.Count(Pairs.Count, "test")}. It takes at least {needed} runs.";
        }
    }

    /// <summary>One family for Holm's correction.</summary>
    public IReadOnlyList<PairTest> Pairs { get; }

    /// <summary>Another family.</summary>
    public IReadOnlyList<OverallTest> Overall { get; }

    public IReadOnlyList<OptimumRecord> Optima { get; }

    /// <summary>Set when there are too few runs for any result to be significant.</summary>
    public string? PowerWarning { get; }
}
