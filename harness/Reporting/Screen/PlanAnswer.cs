using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Plans;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Reporting.Screen;

/// <summary>What <c>solve</c> and <c>evaluate</c> answer, for a person or as JSON.</summary>
internal sealed class PlanAnswer(Problem problem, Terminal terminal, bool asJson, IEnumerable<string> warnings)
{
    private const string HowToAskForMore =
        "Another plan may be cheaper, by at most the gap. To search further, lower --gap or raise --time-limit.";

    public void WriteProgress(double seconds, SolverProgress? progress)
    {
        var state = progress switch
        {
            null => "preparing",
            { LowerBound: { } bound } known => $"cost {PlanText.Cost(known.Cost)}, {DescribeBound(known.Cost, bound)}",
            { } known => $"cost {PlanText.Cost(known.Cost)}",
        };
        terminal.Say($"{seconds:0} s: {state}");
    }

    public void WriteSolved(Scenario scenario, SolverEntry solver, RunOutcome outcome, FecPriceList prices)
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
        {
            var priced = plan is null ? null : new PricedPlan(problem, plan);
            terminal.Out.WriteLine(Json(priced, result, prices).ToJsonString());
        }
        else if (plan is not null)
        {
            var time = Wording.English.Duration(result.Seconds);
            terminal.Print($"{scenario}\n{solver.Label}, {time}: {DescribeStatus(result)}");
            if (solver.Kind.IsExact && result.Status == RunStatus.Feasible)
                terminal.Print(HowToAskForMore);
            new PlanText(new PricedPlan(problem, plan), terminal).Write(hasLimit: true, prices);
        }
    }

    public void WriteEvaluated(PricedPlan priced, bool hasLimit)
    {
        if (asJson)
        {
            var json = Json(priced);
            if (hasLimit)
                json["feasible"] = priced.Evaluation.IsFeasible;
            terminal.Out.WriteLine(json.ToJsonString());
            return;
        }

        if (hasLimit && priced.Evaluation.IsFeasible)
            terminal.Print("The plan keeps the limit in every year.");
        new PlanText(priced, terminal).Write(hasLimit, prices: null);
    }

    private JsonObject Json(PricedPlan? priced) => new()
    {
        ["cost"] = priced?.Evaluation.Cost,
        ["fec"] = priced is null ? null : Json(priced.Evaluation.Fec),
        ["worst_fec"] = priced is null ? null : Json(priced.WorstFec),
        ["warnings"] = new JsonArray([.. warnings.Select(warning => (JsonNode)warning)]),
    };

    private JsonObject Json(PricedPlan? priced, RunResult result, FecPriceList prices)
    {
        var json = Json(priced);
        json["status"] = result.StatusName;
        json["lower_bound"] = result.LowerBound;
        json["gap"] = result is { Cost: { } cost, LowerBound: { } bound } ? Gap(cost, bound) : null;
        json["seconds"] = result.Seconds;
        json["fec_prices"] = prices.Costs.Count == 0 ? null : Json(prices.Costs);
        json["fec_prices_marginal"] = prices.Costs.Count == 0 ? null : prices.AreMarginal;
        return json;
    }

    private static JsonArray Json(IEnumerable<double> numbers) =>
        [.. numbers.Select(number => double.IsFinite(number) ? (JsonNode)number : null)];

    private static string DescribeStatus(RunResult result)
    {
        if (result.LowerBound is not { } bound)
            return $"{result.StatusName} (a heuristic proves no bound)";
        if (result.Status != RunStatus.Optimal)
            return $"{result.StatusName}, {DescribeBound(result.Cost!.Value, bound)}";
        var tolerance = $"{100 * Solution.OptimalityTolerance:0.####}%";
        return $"{result.StatusName}, proven within {tolerance} (lower bound {PlanText.Cost(bound)})";
    }

    private static string DescribeBound(double cost, double bound) =>
        $"lower bound {PlanText.Cost(bound)}, gap {100 * Gap(cost, bound):0.0000##}%";

    private static double Gap(double cost, double bound) => cost > 0 ? (cost - bound) / cost : 0;
}
