using System.Globalization;
using Google.OrTools.Sat;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <param name="Counts">How many assets take each alternative; null if no plan under the cutoff was found.</param>
/// <param name="LowerBound">No plan within the core costs less.</param>
/// <param name="Work">The engine's counted work.</param>
internal sealed record CoreResult(long[]? Counts, double LowerBound, double Work);

/// <summary>
/// Hands a core to CP-SAT. The engine takes integers only, so every row is rounded in the plan's favour:
/// its bound is then never too high, and the caller checks its plan in real numbers.
/// </summary>
internal sealed class CoreEngine
{
    // One worker gives the same plan every time. The core is already reduced, so presolve and probing only cost time.
    private const string Settings =
        "num_workers:1 catch_sigint_signal:false cp_model_presolve:false cp_model_probing_level:0 symmetry_level:0 linearization_level:2";

    private const double LargestCoefficient = 1L << 40;
    private const double LargestActivity = 1L << 60;

    private readonly CpModel model = new();
    private readonly IReadOnlyList<Alternative> alternatives;
    private readonly long[] most;
    private readonly IntVar[] counts;
    private readonly double baseCost;
    private readonly double cutoff;
    private readonly double costScale;

    /// <summary>Models the plans within the core that cost at most <paramref name="cutoff"/>.</summary>
    public CoreEngine(Problem problem, AssetGroup[] groups, LagrangianBound bound, Core core, double cutoff)
    {
        var start = problem.Evaluate(bound.Plan);
        var allowance = cutoff - bound.Value;
        (alternatives, baseCost, this.cutoff) = (core.Alternatives, start.Cost, cutoff);
        most = [.. alternatives.Select(choice => (long)Math.Min(groups[choice.Group].Assets.Count, allowance / Math.Max(choice.ReducedCost, 1e-100)))];
        counts = [.. most.Select(limit => model.NewIntVar(0, limit, ""))];

        foreach (var rivals in counts.Index().GroupBy(count => alternatives[count.Index].Group, count => count.Item))
            model.Add(LinearExpr.Sum(rivals) <= groups[rivals.Key].Assets.Count);
        foreach (var year in Enumerable.Range(0, problem.Horizon))
            AddRow(choice => choice.FecChange[year], problem.Capacity[year] + problem.Network.BaseFec - start.Fec[year + 1], out _);

        // Implied by the other rows, but its terms are all positive, so it prunes without a linear programme.
        AddRow(choice => choice.ReducedCost, allowance, out _);
        model.Minimize(AddRow(choice => choice.CostChange, cutoff - baseCost, out costScale));
    }

    public CoreResult Solve(double costTolerance, double workLimit, Budget budget)
    {
        var seconds = Math.Max(0, budget.SecondsLeft ?? 1e9);
        using var solver = new CpSolver();
        solver.StringParameters = string.Create(
            CultureInfo.InvariantCulture,
            $"{Settings} max_deterministic_time:{workLimit} max_time_in_seconds:{seconds} absolute_gap_limit:{costTolerance * costScale}");
        CpSolverStatus status;
        using (budget.Cancellation.Register(solver.StopSearch))
            status = solver.Solve(model);
        budget.Cancellation.ThrowIfCancellationRequested();
        budget.Count(solver.NumBranches());

        var work = solver.Response!.DeterministicTime;
        return status switch
        {
            CpSolverStatus.Infeasible => new(null, cutoff, work),
            CpSolverStatus.Unknown => new(null, 0, work),
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => new(
                [.. counts.Select(solver.Value)],
                baseCost + Math.Min(solver.BestObjectiveBound / costScale, (solver.ObjectiveValue / costScale) - costTolerance),
                work),
            _ => throw new InvalidOperationException($"CP-SAT refused the core: {solver.SolutionInfo()}"),
        };
    }

    private LinearExpr AddRow(Func<Alternative, double> coefficientOf, double limit, out double scale)
    {
        var coefficients = alternatives.Select(coefficientOf).ToArray();
        var largest = coefficients.Append(limit).Append(1e-12).Max(Math.Abs);
        var activity = coefficients.Select((coefficient, index) => Math.Abs(coefficient) * most[index]).Sum();
        var factor = scale = Math.Min(LargestCoefficient / largest, LargestActivity / activity);
        var row = LinearExpr.WeightedSum(counts, coefficients.Select(coefficient => (long)Math.Floor(coefficient * factor)));
        model.Add(row <= (long)Math.Ceiling(limit * factor));
        return row;
    }
}
