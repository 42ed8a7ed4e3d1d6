using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Subproblems;
using static GridMaint.Solvers.Tests.Proofs;

namespace GridMaint.Solvers.Tests;

/// <summary>The exact solver's cuts and windows.</summary>
public class LongHorizonTests
{
    [Test]
    public void A_cut_closes_the_gap_of_one_asset_that_the_bound_maintains_in_part()
    {
        // FEC must fall from 2 to 1.75. Pruning one of the two lines, for 3, removes 0.5: the bound prunes half of one.
        var type = new EquipmentType("line", 0, 1, [new("none", 0, 1), new("prune", 3, 0.5)]);
        var network = new Network([type], [new("s", null, 1, 0)], [new("a", "s", "line"), new("b", "s", "line")]);
        var run = Start(new Problem(network, horizon: 1, fecLimit: 1.75, interestRate: 0));

        var linear = LagrangianBound.Maximise(run);
        var cut = linear.WithMoreCuts(run);

        Assert.That(linear.Value, Is.EqualTo(1.5).Within(1e-6));
        Assert.That(cut.Value, Is.EqualTo(3).Within(1e-6));
    }

    [Test]
    public void Cuts_raise_the_bound_and_never_past_the_optimum([Values] bool equalAssets)
    {
        var raised = 0;
        Tiny.Problems(actions: 2, equalAssets).Holds(150, problem =>
        {
            var run = Start(problem);
            var linear = LagrangianBound.Maximise(run);

            var bound = linear;
            for (var round = 0; round < 5; round++)
                bound = bound.WithMoreCuts(run) ?? bound;

            Assert.That(bound.Value, Is.AtMost(Reference.BruteForce(problem) + 1e-10));
            raised += bound.Value > 1.001 * linear.Value ? 1 : 0;
        });
        Assert.That(raised, Is.GreaterThan(30));
    }

    [Test]
    public void With_cuts_small_awkward_networks_agree_with_brute_force()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var problem = AwkwardProblem.Small(seed);

            IsProvenOptimum(problem, ExactSearch.Run(StartAsLong(problem), new()));
        }
    }

    [Test]
    public void Cuts_and_windows_reach_the_optimum_that_branching_alone_proves([Range(0, 2)] int seed)
    {
        var problem = SyntheticNetwork.AtTodaysFec(SyntheticNetwork.Make(8, seed), horizon: 7);
        var branching = new ExactRun(problem, gap: 0, NoBudget()) { LongestShortHorizon = 7 };
        var optimum = ExactSearch.Run(branching, new());

        var solution = Solve(problem);

        Assert.That(optimum.IsOptimal && solution.IsOptimal);
        Assert.That(solution.LowerBound, Is.EqualTo(optimum.LowerBound).Within(1e-4).Percent);
    }

    [Test]
    public void Windows_alone_bring_the_most_reliable_plan_near_the_bound()
    {
        var problem = SyntheticNetwork.AtTodaysFec(SyntheticNetwork.Make(20, seed: 1), horizon: 12);
        var bound = LagrangianBound.Maximise(Start(problem));
        var run = Start(problem);
        var windows = new WindowSearch(run, bound, new Rounding(run, bound.Plan));
        Assert.That(run.Bounds.Cost, Is.GreaterThan(1.5 * bound.Value));

        for (var window = 0; window < 20; window++)
            windows.Advance();

        Assert.That(run.Bounds.Cost, Is.LessThan(1.02 * bound.Value));
        Assert.That(run.Bounds.LowerBound, Is.Zero, "A window's bound holds only for its own plans.");
    }

    [Test]
    public void Over_fifteen_years_the_same_work_gives_a_better_plan_and_bound_than_branching_alone()
    {
        var problem = SyntheticNetwork.AtTodaysFec(FeederNetwork.Make(60, seed: 2, byQuantity: false), horizon: 15);
        var linear = LagrangianBound.Maximise(Start(problem)).Value;
        var branching = new ExactRun(problem, gap: 0, NoBudget()) { LongestShortHorizon = 15 };
        var usual = Start(problem);

        ExactSearch.Run(branching, new() { WorkLimit = 0.15 });
        ExactSearch.Run(usual, new() { WorkLimit = 0.15 });

        Assert.That(usual.Bounds.LowerBound - linear, Is.GreaterThan(2 * (branching.Bounds.LowerBound - linear)));
        Assert.That(usual.Bounds.Cost, Is.LessThan(branching.Bounds.Cost));
    }
}
