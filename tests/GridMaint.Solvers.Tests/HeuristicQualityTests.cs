using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

[TestFixture("agh")]
[TestFixture("bps")]
public class HeuristicQualityTests(string name)
{
    private readonly ISolver solver = Heuristics.Create(name);

    [TestCase(2)]
    [TestCase(3)]
    [TestCase(4)]
    public void Tiny_networks_are_solved_to_the_optimum(int actions) => Tiny.Problems(actions).Holds(60, problem =>
    {
        var (cost, fec) = Reference.Price(problem, solver.Solve(problem, new Random(1)).Plan);

        Assert.That(fec[1..], Is.All.AtMost(problem.FecLimit + 1e-9));
        Assert.That(cost, Is.EqualTo(Reference.BruteForce(problem)).Within(1e-9));
    });

    [TestCase(80, 3, 4, 0.3)]
    [TestCase(120, 2, 3, 0.6)]
    public void Larger_networks_end_within_one_percent_of_the_bound(int assets, int actions, int horizon, double share)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(assets, seed: assets, actions), horizon, share);
        var bound = new ExactSolver(new() { Gap = 0.002 }).Solve(problem, new Random(0)).LowerBound.Value;

        var evaluation = problem.Evaluate(Heuristics.Create(name, budget: 100_000_000).Solve(problem, new Random(1)).Plan);

        Assert.That(evaluation.IsFeasible);
        Assert.That(evaluation.Cost, Is.InRange(bound, 1.01 * bound));
    }

    [Test]
    public void A_network_of_many_windows_is_searched_throughout_and_within_the_budget()
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(1000, seed: 1), horizon: 5, share: 0.3);
        var limited = Heuristics.Create(name, budget: 100_000_000);
        var bound = new ExactSolver(new() { Gap = 1e-3 }).Solve(problem, new Random(0)).LowerBound.Value;

        var solution = limited.Solve(problem, new Random(1));

        Assert.That(problem.Evaluate(solution.Plan).Cost, Is.InRange(bound, 1.02 * bound));
        Assert.That(solution.Evaluations, Is.InRange(100_000_000, 101_000_000));
    }
}
