using System.Text.RegularExpressions;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Plans;

namespace GridMaint.Reporting.Figures;

/// <summary>A plan's work by year: a row for each asset or, if they are many, for each type and action.</summary>
internal sealed class WorkChart
{
    private readonly FigureStyle style;
    private readonly Wording words;
    private readonly bool isByAsset;
    private readonly int allRows;
    private readonly List<IGrouping<string, Work>> rows;
    private readonly List<string> actions;

    public WorkChart(PricedPlan plan, FigureStyle style)
    {
        this.style = style;
        words = style.Words;
        isByAsset = plan.IsFewAssets;
        actions = [.. plan.Jobs.Select(job => job.Action.Name).Distinct().Order(StringComparer.Ordinal)];
        rows = [.. plan.Jobs.GroupBy(job => isByAsset ? job.Asset.Id : $"{job.Type.Name}\n{job.Action.Name}")];
        allRows = rows.Count;
        if (allRows > PricedPlan.MostAssetsNamed)
            rows = [.. rows.OrderByDescending(jobs => jobs.Sum(job => job.Cost)).Take(PricedPlan.MostAssetsNamed)];
    }

    public List<string> Names => rows.ConvertAll(row => RowName(row.First()));

    public IEnumerable<LegendEntry> Legend =>
        isByAsset ? actions.Select(action => new LegendEntry(words.Title(action), PenOf(action))) : [];

    public string Note => Wording.Paragraph(
        words[allRows == 0 ? "plan.no-work" : isByAsset ? "plan.by-asset" : "plan.cells"],
        rows.Count < allRows ? words["plan.dearest-rows", rows.Count, allRows] : null);

    public Chart Build(Scale years, float cellWidth)
    {
        var chart = new Chart(style, years, Scale.Rows(Names));
        var cells = (from row in rows.Index()
                     from jobs in row.Item.GroupBy(job => job.Year)
                     select new Cell(row.Index, jobs.Key, [.. jobs])).ToList();
        var dearest = Math.Max(double.Epsilon, cells.Max(cell => cell.Cost));
        foreach (var cell in cells)
        {
            var pen = isByAsset ? PenOf(cell.Jobs[0].Action.Name) : Pen.Series(0);
            var fill = pen.Tint(isByAsset ? 0.25 : 0.1 + (0.45 * cell.Cost / dearest));
            chart.Fill((cell.Year - 0.47, cell.Row - 0.43), (cell.Year + 0.47, cell.Row + 0.43), fill);
            if (isByAsset)
                chart.Add(pen with { MarkerSize = Math.Clamp(cellWidth - 1, 2, 6) }, (cell.Year, cell.Row));
            else if (Amount(cell) is var amount && style.Small.Width(amount) < cellWidth - 2)
                chart.Write(amount, cell.Year, cell.Row);
        }

        return chart;
    }

    private Pen PenOf(string action) => Pen.Series(actions.IndexOf(action)).MarkersOnly;

    private string RowName(Work job)
    {
        var unit = job.Type.Per;
        var type = words.Title(job.Type.Name);
        if (isByAsset)
        {
            // Ids such as T1-cable spell out their type, which would otherwise stay untranslated.
            var id = Regex.Replace(job.Asset.Id, $@"(?<![^\W_]){Regex.Escape(job.Type.Name)}(?![^\W_])", _ => type);
            return unit is null ? id : $"{id} ({words.Number(job.Quantity, "#,0.###")} {unit})";
        }

        var name = actions.Count == 1 ? type : $"{type}: {words.Title(job.Action.Name)}";
        return unit is null ? name : $"{name} ({unit})";
    }

    private string Amount(Cell cell) =>
        words.Number(cell.Jobs.Sum(job => job.Quantity), cell.Jobs[0].Type.Per is null ? "N0" : "N2");

    private sealed record Cell(int Row, int Year, List<Work> Jobs)
    {
        public double Cost { get; } = Jobs.Sum(job => job.Cost);
    }
}
