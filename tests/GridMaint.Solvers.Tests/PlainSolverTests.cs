using System.Reflection;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class PlainSolverTests
{
    private static readonly Problem Problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(20, seed: 1), 4, 0.2);

    [Test]
    public void The_evaluation_budget_is_never_exceeded(
        [ValueSource(typeof(Heuristics), nameof(Heuristics.Plain))] string name,
        [Values(1, 2, 30, 100, 3500, 20_000)] long budget)
    {
        const int PlansInAPairMove = 80 * 81 / 2;

        var solution = Heuristics.Create(name, budget).Solve(Problem, new Random(1));

        Assert.That(solution.Evaluations, Is.InRange(budget - PlansInAPairMove, budget));
        Assert.That(Problem.Evaluate(solution.Plan).IsFeasible);
    }

    // The expected values are those of version 1.2.0, whose runs users must be able to repeat.
    [TestCase(Repair.Cb, Crossover.OnePoint, false, 27.348809794965593, 2245)]
    [TestCase(Repair.Horizon, Crossover.Uniform, true, 23.36304244640506, 79479)]
    [TestCase(Repair.Year, Crossover.OnePoint, false, 23.892651074034035, 4399)]
    [TestCase(Repair.Random, Crossover.OnePoint, false, 26.482446110724787, 2443)]
    public void The_plain_AGH_repeats_its_released_runs(Repair repair, Crossover crossover, bool pairSearch, double cost, long evaluations)
    {
        var options = new PlainAghOptions { Population = 8, Generations = 6, Repair = repair, Crossover = crossover, PairSearch = pairSearch };

        Repeats(new PlainAghSolver(options), cost, evaluations);
    }

    [TestCase(PairMove.All, AnnealingValue.Cost, 23.37305797407474, 1518498)]
    [TestCase(PairMove.Drawn, AnnealingValue.Percent, 23.37305797407474, 257576)]
    public void The_plain_BPS_repeats_its_released_runs(PairMove move, AnnealingValue value, double cost, long evaluations) =>
        Repeats(new PlainBpsSolver(new() { AnnealingSteps = 4, PairMove = move, AnnealingValue = value }), cost, evaluations);

    [Test]
    public void BPS_names_its_three_phases() => Assert.That(
        new PlainBpsSolver().Solve(Toy.Knapsack(limit: 1, (1, 1), (2, 1)), new Random(1)).Phases,
        Is.EqualTo(new PhaseCost[] { new("constructive", 1), new("depth-first", 1), new("annealing", 1) }));

    [TestCaseSource(typeof(Heuristics), nameof(Heuristics.Plain))]
    public void A_slack_limit_gives_the_empty_plan(string name)
    {
        var slack = SyntheticNetwork.Limited(SyntheticNetwork.Make(4, seed: 1), horizon: 2, share: 1.01);

        Assert.That(Heuristics.Create(name).Solve(slack, new Random(1)).Plan.Cells, Is.All.Zero);
    }

    [TestCaseSource(typeof(Heuristics), nameof(Heuristics.Plain))]
    public void A_network_without_assets_has_the_empty_plan(string name) =>
        Assert.That(Heuristics.Create(name).Solve(Toy.Of([1], interest: 0), new Random(1)).Plan.Cells, Is.Empty);

    [Test]
    public void An_option_out_of_range_is_refused()
    {
        ISolver[] solvers =
        [
            new PlainBpsSolver(new() { PairMove = (PairMove)7 }), new PlainAghSolver(new() { Population = 1 }),
            new BpsSolver(new() { CoolingRate = 0 }), new AghSolver(new() { Window = 1 }),
        ];

        foreach (var solver in solvers)
            Assert.That(() => solver.Solve(Problem, new Random(1)), Throws.Exception.Message.Contains("field"));
    }

    [TestCase(typeof(PlainBpsSolver), ExpectedResult = false)]
    [TestCase(typeof(PlainAghSolver), ExpectedResult = false)]
    [TestCase(typeof(BpsSolver), ExpectedResult = true)]
    [TestCase(typeof(AghSolver), ExpectedResult = true)]
    public bool Only_the_strengthened_solvers_can_reach_the_local_search(Type solver)
    {
        var reached = new HashSet<Type> { solver };
        var unread = new Stack<Type>(reached);
        while (unread.TryPop(out var type))
        {
            foreach (var next in TypesCalledBy(type).Concat(type.GetNestedTypes(BindingFlags.NonPublic)))
            {
                if (reached.Add(next))
                    unread.Push(next);
            }
        }

        return reached.Overlaps([typeof(LocalSearch), typeof(MoveScanner), typeof(MoveTable)]);
    }

    private static void Repeats(ISolver solver, double cost, long evaluations)
    {
        var problem = SyntheticNetwork.Limited(SyntheticNetwork.Make(14, seed: 14, actions: 3), horizon: 4, share: 0.1);

        var solution = solver.Solve(problem, new Random(1));

        Assert.That(problem.Evaluate(solution.Plan).Cost, Is.EqualTo(cost).Within(1e-10));
        Assert.That(solution.Evaluations, Is.EqualTo(evaluations));
    }

    /// <summary>Reads the compiled code for calls and constructions whose target is defined in the library.</summary>
    private static IEnumerable<Type> TypesCalledBy(Type type)
    {
        const byte DefinedHere = 0x06;
        byte[] callOpcodes = [0x28, 0x6F, 0x73];
        var info = type.GetTypeInfo();
        return from method in info.DeclaredMethods.Concat<MethodBase>(info.DeclaredConstructors)
               let code = method.GetMethodBody()?.GetILAsByteArray() ?? []
               from at in Enumerable.Range(0, Math.Max(0, code.Length - 4))
               where callOpcodes.Contains(code[at]) && code[at + 3] == 0 && code[at + 4] == DefinedHere
               select type.Module.ResolveMethod(BitConverter.ToInt32(code, at + 1)).DeclaringType;
    }
}
