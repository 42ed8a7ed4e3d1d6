using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics.Tests;

/// <summary>All tests between an experiment's solvers.</summary>
internal sealed class SolverTests
{
    public const double Alpha = 0.05;

    private readonly ILookup<(SolverEntry First, SolverEntry Second), PairTest> pairsBySolvers;

    public SolverTests(Manifest manifest, IReadOnlyList<ScenarioSummary> rows)
    {
        var pairs = rows.SelectMany(row => TestsIn(row, manifest.Release)).ToArray();
        var families = pairs.Index().GroupBy(pair => FamilyOf(pair.Item), pair => pair.Index).ToList();
        foreach (var family in families)
        {
            var adjusted = Holm.Adjust([.. family.Select(index => pairs[index].Test.P)]);

            // Mann-Whitney tests can reach smaller p-values than sign tests, and so may all be passed before them.
            var signTests = family.Count(index => pairs[index].Test is SignTest);
            foreach (var (index, p) in family.Zip(adjusted))
            {
                var factor = pairs[index].Test is SignTest ? signTests : adjusted.Length;
                pairs[index] = pairs[index] with { HolmP = p, LeastHolmFactor = factor };
            }
        }

        Pairs = pairs;
        pairsBySolvers = pairs.ToLookup(pair => (pair.First.Solver, pair.Second.Solver));
        Overall = TestAcrossScenarios();
        Optima = [.. manifest.Solvers.Select(solver => OptimumRecord.Of(solver, rows)).OfType<OptimumRecord>()];
        LowPower = LowPower.Of(manifest.Runs, pairs);
    }

    public IReadOnlyList<PairTest> Pairs { get; }

    public IReadOnlyList<OverallTest> Overall { get; }

    public IReadOnlyList<OptimumRecord> Optima { get; }

    public LowPower? LowPower { get; }

    /// <summary>The tests of two solvers, with the first as each test's first.</summary>
    public IEnumerable<PairTest> Between(SolverEntry first, SolverEntry second) =>
        pairsBySolvers[(first, second)].Concat(pairsBySolvers[(second, first)].Select(pair => pair.Reversed()));

    private static IEnumerable<PairTest> TestsIn(ScenarioSummary row, Release release)
    {
        var cells = row.Heuristics.Where(cell => cell.HasCosts).ToList();
        return from first in cells.Index()
               from second in cells.Skip(first.Index + 1)
               select PairTest.Of(row, first.Item, second, release);
    }

    /// <summary>
    /// Each reading is corrected as if it were the whole experiment. Without sweeps or layouts there is one.
    /// </summary>
    private static (SolverEntry?, SolverEntry?, string?) FamilyOf(PairTest pair)
    {
        static SolverEntry? Variant(SolverSummary cell) => cell.Solver.Sweep.Count > 0 ? cell.Solver : null;
        return (Variant(pair.First), Variant(pair.Second), pair.Row.Scenario.Network.Layout);
    }

    private List<OverallTest> TestAcrossScenarios()
    {
        var tests = from pairs in pairsBySolvers
                    let differences = PairTest.Differences(pairs).ToList()
                    let test = Wilcoxon.Test(differences)
                    select new OverallTest(pairs.Key.First, pairs.Key.Second, differences.Count, test, HolmP: 1)
                    {
                        IsIndependent = ScenarioSummary.AreIndependent(pairs.Select(pair => pair.Row)),
                    };
        var all = tests.ToList();
        var adjusted = Holm.Adjust([.. all.Select(overall => overall.Test.P)]);
        return [.. all.Zip(adjusted, (overall, p) => overall with { HolmP = p, Tests = all.Count })];
    }
}
