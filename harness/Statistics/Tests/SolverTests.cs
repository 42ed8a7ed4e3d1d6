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
        var families = pairs.Index().GroupBy(pair => FamilyOf(pair.Item)).ToList();
        foreach (var family in families)
        {
            var corrected = CorrectTogether([.. family.Select(pair => pair.Item)]);
            foreach (var (pair, test) in family.Zip(corrected))
                pairs[pair.Index] = test;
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

    /// <summary>Whether sweeps or layouts split <see cref="Pairs"/> into families that are corrected apart.</summary>
    public bool HasReadings => Pairs.Any(pair => FamilyOf(pair) != default);

    /// <summary>The same tests, with Holm's correction over all of them and no others.</summary>
    public static List<PairTest> CorrectTogether(List<PairTest> family)
    {
        var adjusted = Holm.Adjust([.. family.Select(pair => pair.Test.P)]);

        // Mann-Whitney tests can reach smaller p-values than sign tests, and so may all be passed before them.
        var signTests = family.Count(pair => pair.Test is SignTest);
        int FactorOf(PairTest pair) => pair.Test is SignTest ? signTests : family.Count;
        return [.. family.Zip(adjusted, (pair, p) => pair with { HolmP = p, LeastHolmFactor = FactorOf(pair) })];
    }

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
