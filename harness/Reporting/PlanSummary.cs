using System.Text.Json.Nodes;
using GridMaint.Reporting.Tables;
using GridMaint.Running;
using GridMaint.Solvers;
using Spectre.Console;

namespace GridMaint.Reporting;

/// <summary>What <c>solve</c> and <c>evaluate</c> print.</summary>
internal static class PlanSummary
{
    private const int MostLinesAYear = 12;
    private const int MostIdsALine = 8;

    public static JsonObject Json(Evaluation? evaluation, RunResult? result = null)
    {
        var json = new JsonObject
        {
            ["cost"] = evaluation?.Cost,
            ["fec"] = evaluation is null ? null : new JsonArray([.. evaluation.Fec.Select(fec => JsonValue.Create(fec))]),
        };
        if (result is not null)
        {
            json["status"] = result.StatusName;
            json["lower_bound"] = result.LowerBound;
            json["gap"] = (result.Cost, result.LowerBound) is ({ } cost, { } bound) ? Gap(cost, bound) : null;
            json["seconds"] = result.Seconds;
        }

        return json;
    }

    public static string Status(string solver, RunResult result) => $"{solver}, {result.Seconds:0.00} s: {result.StatusName}" + (result.Status, result.LowerBound) switch
    {
        (_, null) => " (a heuristic proves no bound)",
        (RunStatus.Optimal, { } bound) => $", proven within {Solution.OptimalityTolerance * 100:0.####}% (lower bound {bound:0.000000})",
        (_, { } bound) => $", {Bound(result.Cost!.Value, bound)}",
    };

    public static string Bound(double cost, double bound) => $"lower bound {bound:0.000000}, gap {100 * Gap(cost, bound):0.0000##}%";

    public static void Write(Problem problem, Plan plan, IAnsiConsole console, string? heading = null)
    {
        var evaluation = problem.Evaluate(plan);
        var work = Work.Of(problem.Network, plan).ToLookup(job => job.Year);
        if (heading is not null)
            console.WriteLine(heading);
        console.WriteLine($"Present cost {evaluation.Cost:0.000000}, highest FEC {evaluation.MaxFec:0.000000}\n");

        var years = Enumerable.Range(0, problem.Horizon + 1).ToList();
        DisplayColumn Column(string header, Func<int, string> text, bool hasYearZero = false) => new("", header, [.. years.Select(year => new DisplayCell(year > 0 || hasYearZero ? text(year) : ""))]);
        DisplayColumn[] columns =
        [
            Column("Year", year => $"{year}", hasYearZero: true),
            Column("FEC", year => $"{evaluation.Fec[year]:0.000000}", hasYearZero: true),
            Column("Actions", year => $"{work[year].Count()}"),
            Column("Preventive", year => $"{evaluation.PreventiveCost[year]:0.0000}"),
            Column("Corrective", year => $"{evaluation.CorrectiveCost[year]:0.0000}"),
            Column("Present cost", year => $"{problem.DiscountFactor(year) * (evaluation.PreventiveCost[year] + evaluation.CorrectiveCost[year]):0.0000}"),
        ];
        TerminalReport.Write(new DisplayTable(columns, ""), console);
        WriteWork(work, console);
    }

    private static double Gap(double cost, double bound) => cost > 0 ? (cost - bound) / cost : 0;

    private static void WriteWork(ILookup<int, Work> work, IAnsiConsole console)
    {
        console.WriteLine(work.Count == 0 ? "No preventive work." : "Work to do");
        var isShortened = false;
        foreach (var year in work.OrderBy(year => year.Key))
        {
            var lines = year.GroupBy(job => (job.Asset.Type, job.Action.Name), job => job.Asset.Id).OrderByDescending(ids => ids.Count()).ToList();
            console.WriteLine($"  Year {year.Key}");
            foreach (var ids in lines.Take(MostLinesAYear))
                console.WriteLine($"    {ids.Key.Type}, {ids.Key.Name}: {string.Join(", ", ids.Take(MostIdsALine))}{(ids.Count() > MostIdsALine ? $" and {ids.Count() - MostIdsALine:N0} more" : "")}");
            if (lines.Count > MostLinesAYear)
                console.WriteLine($"    and {Plural.Of(lines.Skip(MostLinesAYear).Sum(ids => ids.Count()), "more action")}");
            isShortened |= lines.Count > MostLinesAYear || lines[0].Count() > MostIdsALine;
        }

        if (isShortened)
            console.WriteLine("The plan file (--plan) lists every action.");
    }
}
