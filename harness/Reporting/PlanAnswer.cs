using GridMaint.Experiments;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Reporting;

/// <summary>What <c>solve</c> and <c>evaluate</c> answer, for a person or as JSON.</summary>
internal sealed class PlanAnswer(Problem problem, Terminal terminal, bool asJson)
{
    public void WriteProgress(double seconds, SolverProgress? progress)
    {
        var state = progress switch
        {
            null => "preparing",
            { LowerBound: { } bound } known => $"cost {known.Cost:0.000000}, {PlanSummary.Bound(known.Cost, bound)}",
            { } known => $"cost {known.Cost:0.000000}",
        };
        terminal.Say($"{seconds:0} s: {state}");
    }

    public void WriteSolved(Scenario scenario, SolverEntry solver, RunOutcome outcome)
    {
        var (result, plan) = outcome;
        if (result.Status == RunStatus.Failed)
        {
            terminal.Fail($"{solver.Label} failed: {result.Error}");
            return;
        }

        if (plan is null)
            terminal.Fail($"Infeasible: {Shortfall.Of(problem)}.");
        if (asJson)
            terminal.Out.WriteLine(PlanSummary.Json(plan is null ? null : problem.Evaluate(plan), result).ToJsonString());
        else if (plan is not null)
            PlanSummary.Write(problem, plan, terminal.RichOut(), $"{scenario}\n{PlanSummary.Status(solver.Label, result)}");
    }

    public void WriteEvaluated(Plan plan, bool hasLimit)
    {
        var evaluation = problem.Evaluate(plan);
        if (!asJson)
        {
            PlanSummary.Write(problem, plan, terminal.RichOut(), hasLimit && evaluation.IsFeasible ? "The plan keeps the limit in every year." : null);
            return;
        }

        var json = PlanSummary.Json(evaluation);
        if (hasLimit)
            json["feasible"] = evaluation.IsFeasible;
        terminal.Out.WriteLine(json.ToJsonString());
    }
}
