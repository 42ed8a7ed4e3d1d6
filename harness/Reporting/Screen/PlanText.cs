using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Plans;
using GridMaint.Reporting.Tables;

namespace GridMaint.Reporting.Screen;

/// <summary>A plan on the terminal: its years, and its work by asset or, on a large network, in sums.</summary>
internal sealed class PlanText(PricedPlan plan, Terminal terminal)
{
    private const int UsualDecimals = 6;
    private const int MostLinesAYear = 12;
    private const int MostIdsALine = 8;

    private readonly PlanTables tables = new(plan, Wording.English);

    public static string Cost(double cost) => new CostFormat([cost], Wording.English, UsualDecimals).Rounded(cost);

    public void Write(bool hasLimit, FecPriceList? prices)
    {
        terminal.Print($"Present cost {Cost(plan.Evaluation.Cost)}, highest FEC {plan.Evaluation.MaxFec:0.000000}\n");
        Write(tables.Years(hasLimit));
        Write(prices?.Table(Wording.English));
        if (plan.Problem.Network.Assets.Count > PricedPlan.MostAssetsNamed)
        {
            Write(tables.WorkByType());
            Write(tables.DearestSections());
        }

        var listsEverything = plan.IsFewAssets && WriteWork();
        if (!listsEverything)
            terminal.Print("The plan file (--plan) lists every action.");
    }

    private static string Describe(List<Work> alike)
    {
        var ids = string.Join(", ", alike.Take(MostIdsALine).Select(job => job.Asset.Id));
        var rest = alike.Count > MostIdsALine ? $" and {alike.Count - MostIdsALine:N0} more" : "";
        return $"{alike[0].Type.Name}, {alike[0].Action.Name}: {ids}{rest}";
    }

    private void Write(DisplayTable? table)
    {
        if (table is null)
            return;
        if (table.Note.Length > 0)
            terminal.Print(table.Note);
        TerminalTable.Write(table, terminal);
    }

    /// <summary>Says whether every action was named.</summary>
    private bool WriteWork()
    {
        terminal.Print(plan.Jobs.Count == 0 ? "No preventive work." : "Work to do");
        var isWhole = true;
        foreach (var year in plan.Jobs.GroupBy(job => job.Year).OrderBy(year => year.Key))
        {
            var kinds = year.GroupBy(job => (job.Type.Name, job.Action.Name)).Select(jobs => jobs.ToList());
            var lines = kinds.OrderByDescending(jobs => jobs.Count).ToList();
            terminal.Print($"  Year {year.Key}");
            foreach (var jobs in lines.Take(MostLinesAYear))
                terminal.Print($"    {Describe(jobs)}");

            var unnamed = lines.Skip(MostLinesAYear).Sum(jobs => jobs.Count);
            if (unnamed > 0)
                terminal.Print($"    and {Plural.Of(unnamed, "more action")}");
            isWhole &= unnamed == 0 && lines[0].Count <= MostIdsALine;
        }

        return isWhole;
    }
}
