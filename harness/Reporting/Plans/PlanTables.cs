using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;

namespace GridMaint.Reporting.Plans;

/// <summary>A plan summed up by year, by type and by section. A table with nothing to show is null.</summary>
internal sealed class PlanTables(PricedPlan plan, Wording words)
{
    private const int MostKindsOfWork = 20;
    private const int MostSections = 10;

    public DisplayTable Years(bool hasLimit)
    {
        var problem = plan.Problem;
        var evaluation = plan.Evaluation;
        var years = Enumerable.Range(0, problem.Horizon + 1).ToList();
        var jobs = plan.Jobs.ToLookup(job => job.Year);
        double Total(int year) => evaluation.PreventiveCost[year] + evaluation.CorrectiveCost[year];
        var format = new CostFormat(evaluation.PreventiveCost.Concat(evaluation.CorrectiveCost), words);

        // Year 0 is today, which has a FEC and nothing else.
        DisplayColumn Planned(string key, Func<int, string> text) =>
            DisplayColumn.OfNumbers(words[key], years, year => year == 0 ? "" : text(year));
        List<DisplayColumn> columns =
        [
            DisplayColumn.OfNumbers(words["year"], years, year => $"{year}"),
            DisplayColumn.OfNumbers("FEC", years, year => words.Number(evaluation.Fec[year], "F6")),
            DisplayColumn.OfNumbers(words["plan.worst-fec"], years, year => words.Number(plan.WorstFec[year], "F4")),
            Planned("plan.actions", year => words.Number(jobs[year].Count(), "N0")),
            Planned("plan.preventive", year => format.Rounded(evaluation.PreventiveCost[year])),
            Planned("plan.corrective", year => format.Rounded(evaluation.CorrectiveCost[year])),
            Planned("plan.present-cost", year => format.Rounded(problem.DiscountFactor(year) * Total(year))),
        ];
        if (hasLimit)
            columns.Insert(2, Planned("limit", year => words.Number(problem.FecLimits[year - 1], "F6")));
        return DisplayTable.Ungrouped(columns, words["plan.worst-fec-note"]);
    }

    public DisplayTable? WorkByType()
    {
        var all = Dearest(job => (job.Type.Name, job.Action.Name));
        var rows = all.Take(MostKindsOfWork).ToList();
        string Quantity(List<Work> jobs) =>
            jobs[0].Type.Per is { } unit ? $"{words.Number(jobs.Sum(job => job.Quantity), "N2")} {unit}" : "";
        List<DisplayColumn> columns =
        [
            DisplayColumn.OfText(words["plan.type"], rows, jobs => words.Title(jobs[0].Type.Name)),
            DisplayColumn.OfText(words["plan.action"], rows, jobs => words.Title(jobs[0].Action.Name)),
            .. SpendingColumns(rows),
        ];
        if (rows.Exists(jobs => jobs[0].Type.Per is not null))
            columns.Insert(3, DisplayColumn.OfNumbers(words["plan.quantity"], rows, Quantity));
        var omission = rows.Count < all.Count ? words["plan.dearest-rows", rows.Count, all.Count] : null;
        var note = Wording.Paragraph(words["plan.by-type"], omission);
        return all.Count == 0 ? null : DisplayTable.Ungrouped(columns, note);
    }

    public DisplayTable? DearestSections()
    {
        var all = Dearest(job => job.Asset.Section);
        var rows = all.Take(MostSections).ToList();
        var section = DisplayColumn.OfText(words["plan.section"], rows, jobs => jobs[0].Asset.Section);
        var note = words["plan.by-section", rows.Count, all.Count, Share(rows.SelectMany(jobs => jobs))];
        return all.Count == 0 ? null : DisplayTable.Ungrouped([section, .. SpendingColumns(rows)], note);
    }

    private static double Spending(IEnumerable<Work> jobs) => jobs.Sum(job => job.Cost);

    private List<List<Work>> Dearest<TKey>(Func<Work, TKey> keyOf) =>
        [.. plan.Jobs.GroupBy(keyOf).Select(jobs => jobs.ToList()).OrderByDescending(Spending)];

    private double Share(IEnumerable<Work> jobs)
    {
        var total = plan.Evaluation.PreventiveCost.Sum();
        return total > 0 ? 100 * Spending(jobs) / total : 0;
    }

    private DisplayColumn[] SpendingColumns(List<List<Work>> rows)
    {
        var format = new CostFormat(rows.Select(Spending), words);
        return
        [
            DisplayColumn.OfNumbers(words["plan.actions"], rows, jobs => words.Number(jobs.Count, "N0")),
            DisplayColumn.OfNumbers(words["plan.spending"], rows, jobs => format.Rounded(Spending(jobs))),
            DisplayColumn.OfNumbers(words["plan.share"], rows, jobs => words.Number(Share(jobs), "F1")),
        ];
    }
}
