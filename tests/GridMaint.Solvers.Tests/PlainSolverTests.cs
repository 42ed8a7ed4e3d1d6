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

    [TestCaseSource(typeof(Heuristics), nameof(Heuristics.Plain))]
    public void A_slack_limit_gives_the_empty_plan(string name)
    {
        var slack = SyntheticNetwork.Limited(Problem.Network, horizon: 3, share: 1.01);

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
