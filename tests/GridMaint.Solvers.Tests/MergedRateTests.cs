using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Tree;
using static GridMaint.Solvers.Tests.Proofs;

namespace GridMaint.Solvers.Tests;

/// <summary>The exact solver where its lattices merge close rates, and so understate some schedules.</summary>
public class MergedRateTests
{
    [Test]
    public void Tiny_problems_agree_with_brute_force([Values(1, 3)] int width, [Values(1, 256)] int firstCoreSize) =>
        Tiny.Problems().WithQuantities().WithYearlyLimits().Holds(60, problem =>
        {
            var run = new ExactRun(problem, 0, NoBudget(), widestLattice: width) { FirstCoreSize = firstCoreSize };

            IsProvenOptimum(problem, ExactSearch.Run(run, new()));
        });

    [Test]
    public void Tiny_problems_with_cuts_agree_with_brute_force([Values(1, 3)] int width) =>
        Tiny.Problems().WithYearlyLimits().Holds(60, problem =>
            IsProvenOptimum(problem, ExactSearch.Run(StartAsLong(problem, width), new())));

    [Test]
    public void Assets_that_interrupt_nobody_agree_with_brute_force([Values(1, 3)] int width) =>
        Tiny.Problems().Holds(60, served =>
        {
            var problem = WithEveryOtherAssetServingNobody(served);
            var run = new ExactRun(problem, 0, NoBudget(), widestLattice: width);

            IsProvenOptimum(problem, ExactSearch.Run(run, new()));
        });

    [Test]
    public void A_core_holds_the_cheapest_schedule_of_an_asset_that_interrupts_nobody() =>
        Tiny.Problems().Holds(100, served =>
        {
            var problem = WithEveryOtherAssetServingNobody(served, assetCount: 1);
            var run = new ExactRun(problem, 0, NoBudget(), widestLattice: 1);

            var core = new CoreSelector(run, LagrangianBound.Maximise(run)).Select(size: 256);

            var saving = core.Choices.Select(choice => -choice.CostChange).DefaultIfEmpty(0).Max();
            var cheapest = Math.Min(core.BaseCost - saving, run.Bounds.Cost);
            Assert.That(cheapest, Is.EqualTo(Reference.BruteForce(problem)).Within(1e-6).Percent);
        });

    [Test]
    public void Over_long_horizons_no_bound_is_above_a_plan_that_a_dynamic_programme_finds()
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var problem = ManyActionsProblem.Make(seed);
            var run = new ExactRun(problem, 0, NoBudget(), widestLattice: 64);

            var solution = ExactSearch.Run(run, new() { WorkLimit = 0.02 });

            Assert.That(run.Groups[0].Lattice.HasMergedRates);
            var known = Reference.CheapestNeighbour(problem, solution.Plan);
            Assert.That(solution.LowerBound, Is.AtMost(known * (1 + 1e-11)), $"Seed {seed}");
        }
    }

    [Test]
    public void The_dynamic_programme_finds_the_optimum_of_one_asset() => Tiny.Problems().Holds(40, whole =>
    {
        var network = new Network(whole.Network.Types, whole.Network.Sections, whole.Network.Assets.Take(1));
        var problem = SyntheticNetwork.Limited(network, horizon: 5, share: 0.3);

        var cheapest = Reference.CheapestNeighbour(problem, problem.MostReliablePlan());

        Assert.That(cheapest, Is.EqualTo(Reference.BruteForce(problem)).Within(1e-12));
    });

    private static Problem WithEveryOtherAssetServingNobody(Problem problem, int assetCount = int.MaxValue)
    {
        var served = problem.Network;
        var assets = served.Assets.Take(assetCount)
            .Select((asset, index) => index % 2 == 0 ? asset with { Section = "empty" } : asset);
        var network = new Network(served.Types, [.. served.Sections, new Section("empty", null, 0, 0)], assets);
        return SyntheticNetwork.Limited(network, problem.Horizon, share: 0.4);
    }
}
