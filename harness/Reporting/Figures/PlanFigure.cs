using GridMaint.Solvers;
using GridMaint.Statistics;
using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>A scenario's best plan: FEC against the limit above, and the work by asset and year below.</summary>
internal static class PlanFigure
{
    private const int MostRows = 45;
    private const float RowHeight = 13;
    private const float FecHeight = 140;

    private static readonly Pen WithPlan = new(Pen.Ink, MarkerShape.FilledCircle, LinePattern.Solid);
    private static readonly Pen Without = new(Pen.Grey, MarkerShape.OpenSquare, new LinePattern([2, 2], 0, "without"));

    /// <summary>For the highlighted scenarios, or else for the first whose limit calls for work.</summary>
    public static IEnumerable<Figure> Of(FigureData data)
    {
        var candidates = data.Summary.Rows.Where(row => row.BestRun is not null).OrderBy(row => !row.Scenario.IsBinding);
        return from row in data.Settings.Highlight.Count > 0 ? data.Highlighted : candidates.Take(1)
               where row.BestRun is not null
               let title = $"{(row.Optimum is null ? data.Words["Best plan found", "Melhor plano encontrado"] : data.Words["Optimal plan", "Plano ótimo"])}: {data.Words.Describe(row.Scenario)}"
               select new Figure($"plan-{FileNames.Of(row.Scenario)}", title, () => Draw(data, title, row));
    }

    private static Drawing Draw(FigureData data, string title, ScenarioSummary row)
    {
        var (words, problem) = (data.Words, row.Scenario.Problem);
        var plan = data.Summary.PlanOf(row.BestRun!);
        var work = Work.Of(problem.Network, plan).ToList();
        var isByAsset = work.DistinctBy(job => job.Asset.Id).Take(MostRows + 1).Count() <= MostRows;
        var hasOneAction = work.TrueForAll(job => job.Action.Name == work[0].Action.Name);
        var lines = work.GroupBy(job => isByAsset ? job.Asset.Id : hasOneAction ? job.Asset.Type : $"{job.Asset.Type}: {job.Action.Name}").ToList();
        var shown = lines.Count > MostRows ? [.. lines.OrderByDescending(line => line.Count()).Take(MostRows)] : lines;
        var actions = isByAsset ? work.Select(job => job.Action.Name).Distinct().Order(StringComparer.Ordinal).ToList() : [];

        var note = $"{words.PresentCost(data.Summary.Manifest)}: {words.Cost(row.BestCost!.Value)}. "
            + (work.Count == 0 ? words["The plan has no preventive work.", "O plano não tem manutenção preventiva."]
            : isByAsset ? words["Assets with no work are left out.", "Equipamentos sem manutenção são omitidos."]
            : words["Cells count the assets of a type that get the action.", "As células contam os equipamentos do tipo que recebem a ação."])
            + (shown.Count < lines.Count ? words[$" The {shown.Count} busiest of {lines.Count} rows.", $" As {shown.Count} maiores de {lines.Count} linhas."] : "");
        var frame = new Frame(
            data.Settings,
            title,
            [
                (words["With the plan", "Com o plano"], WithPlan), (words["No maintenance", "Sem manutenção"], Without), (words["Limit", "Limite"], Pen.Reference),
                .. actions.Select((action, index) => (action, Pen.Series(index).MarkersOnly)),
            ],
            note,
            leastHeight: FecHeight + 45 + (shown.Count * RowHeight));

        var fec = new Chart(words, frame.Width, work.Count == 0 ? frame.Height : FecHeight);
        var grid = new Chart(words, frame.Width, frame.Height - FecHeight);
        grid.SetY("", (shown.Count - 0.5, -0.5), shown.Select((line, index) => ((double)index, Typography.Shorten(line.Key, frame.Width / 3, Typography.Small))));
        fec.LeftMargin = grid.LeftMargin;
        DrawFec(fec, problem, plan);
        grid.LeftMargin = fec.LeftMargin;

        var years = (-0.5, problem.Horizon + 0.5);
        fec.SetX(work.Count == 0 ? words["Year", "Ano"] : "", years, fec.WholeTicks(0, problem.Horizon, year => $"{year}"));
        grid.SetX(words["Year", "Ano"], years, grid.WholeTicks(0, problem.Horizon, year => $"{year}"));
        DrawWork(grid, shown, actions, problem.Horizon);
        frame.Add(fec);
        if (work.Count > 0)
            frame.Add(grid, down: FecHeight);
        return frame.Finish();
    }

    private static void DrawFec(Chart chart, Problem problem, Plan plan)
    {
        var planned = problem.Evaluate(plan).Fec;
        var neglected = problem.Evaluate(new Plan(plan.AssetCount, plan.Horizon)).Fec;

        // Neglect grows exponentially, and would flatten the curve that matters, so it may leave by the top.
        var ceiling = Math.Max(problem.FecLimit, planned.Max());
        chart.SetY("FEC", Chart.Padded([.. planned, problem.FecLimit, Math.Min(neglected.Max(), 1.5 * ceiling)], share: 0.12));
        Pen.Reference.Draw(chart.Plot, [(-0.5, problem.FecLimit), (problem.Horizon + 0.5, problem.FecLimit)], lineWidth: 1);
        Without.Draw(chart.Plot, neglected.Select((value, year) => ((double)year, Math.Min(value, 100 * ceiling))), lineWidth: 1.2f);
        WithPlan.Draw(chart.Plot, planned.Select((value, year) => ((double)year, value)), markerSize: 5);
    }

    private static void DrawWork(Chart chart, List<IGrouping<string, Work>> lines, List<string> actions, int horizon)
    {
        chart.HideGrid(vertical: true);
        var cells = lines.SelectMany((line, y) => line.GroupBy(job => job.Year).Select(jobs => (Year: jobs.Key, Y: y, Count: jobs.Count(), Action: jobs.First().Action.Name))).ToList();
        var cellWidth = chart.DataWidth / (horizon + 1);
        var most = cells.Select(cell => cell.Count).DefaultIfEmpty().Max();
        foreach (var (year, y, count, action) in cells)
        {
            var pen = Pen.Series(Math.Max(0, actions.IndexOf(action)));
            chart.Plot.Fill(year - 0.47, year + 0.47, y - 0.43, y + 0.43, pen.Color.MixedWith(Colors.White, actions.Count > 0 ? 0.75 : 0.9 - (0.45 * count / most)));
            if (actions.Count > 0)
                pen.MarkersOnly.Draw(chart.Plot, [(year, y)], markerSize: Math.Min(6, cellWidth - 1));
            else if (Typography.Width($"{count}", Typography.Small) < cellWidth - 2)
                chart.Plot.Write($"{count}", year, y, Typography.Small, Alignment.MiddleCenter);
        }
    }
}
