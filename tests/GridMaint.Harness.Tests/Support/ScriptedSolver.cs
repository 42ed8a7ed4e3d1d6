using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;

namespace GridMaint.Tests.Support;

/// <summary>A solver that does what a test tells it to.</summary>
internal sealed class ScriptedSolver(Func<Problem, Random, Solution> script) : ISolver
{
    public static SolverKind Named(string name, Func<Problem, Random, Solution> script) => SolverKind.Of<Options>(name, _ => new ScriptedSolver(script));

    /// <summary>Feasible and dear: each type's last action in all cells but a random one.</summary>
    public static Solution Wasteful(Problem problem, Random random)
    {
        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        var spared = random.Next(plan.AssetCount);
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            for (var year = 1; year <= plan.Horizon; year++)
                plan[asset, year] = asset == spared && year == plan.Horizon ? 0 : problem.Network.TypeOf(asset).Actions.Count - 1;
        }

        return new Solution(plan);
    }

    public Solution Solve(Problem problem, Random random, IProgress<SolverProgress> progress = null, CancellationToken cancellation = default) =>
        script(problem, random);

    private sealed record Options : SolverOptions;
}
