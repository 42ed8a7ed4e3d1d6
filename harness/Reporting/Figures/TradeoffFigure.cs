using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>Cost against the FEC limit, for each network and horizon whose limit is swept.</summary>
internal static class TradeoffFigure
{
    private const int FewestLimits = 3;
    private const int MostRates = 6;

    public static IEnumerable<Figure> Of(FigureData data) =>
        from sweep in data.Summary.Rows.Where(row => row.BestCost is not null).GroupBy(row => (row.Scenario.Network.Name, row.Scenario.Horizon))
        from page in sweep.GroupBy(row => row.Scenario.Problem.InterestRate).Where(curve => curve.Count() >= FewestLimits).Chunk(MostRates).Index()
        let title = $"{data.Words["Cost against the FEC limit", "Custo em função do limite de FEC"]}: {sweep.Key.Name}, HP {sweep.Key.Horizon}"
        select new Figure($"tradeoff-{FileNames.Of(sweep.Key.Name)}-h{sweep.Key.Horizon}{(page.Index == 0 ? "" : $"-page{page.Index + 1}")}", title, () => Draw(data, title, page.Item));

    private static Drawing Draw(FigureData data, string title, IGrouping<double, ScenarioSummary>[] curves)
    {
        var words = data.Words;
        var rows = curves.SelectMany(curve => curve).ToList();
        var lowest = rows[0].Scenario.Problem.LowestReachableFec;
        var points = rows.TrueForAll(row => row.Optimum is not null) ? words["Points: proven optima.", "Pontos: ótimos provados."] : words["Points: the best cost found.", "Pontos: o melhor custo encontrado."];
        var frame = new Frame(
            data.Settings,
            title,
            [
                .. curves.Select((curve, index) => ($"{words["Interest", "Juros de"]} {words.Rate(curve.Key)}", Pen.Series(index))),
                ($"{words["Lowest reachable FEC", "Menor FEC atingível"]}: {words.Number(lowest, "0.0000")}", Pen.Reference),
            ],
            $"{points} {words["Lines only guide the eye.", "As linhas apenas guiam a leitura."]}");

        var chart = new Chart(words, frame.Width, frame.Height);
        var costs = Chart.Padded(rows.Select(row => row.BestCost!.Value));
        chart.SetY(words.PresentCost(data.Summary.Manifest), costs);
        chart.SetX(words["FEC limit (interruptions per customer and year)", "Limite de FEC (interrupções por consumidor e ano)"], Chart.Padded([lowest, .. rows.Select(row => row.Scenario.Problem.FecLimit)], share: 0.04));
        Pen.Reference.Draw(chart.Plot, [(lowest, costs.Low), (lowest, costs.High)], lineWidth: 1);
        foreach (var (index, curve) in curves.Index())
            Pen.Series(index).Draw(chart.Plot, curve.Select(row => (row.Scenario.Problem.FecLimit, row.BestCost!.Value)).Order(), markerSize: curve.Count() > 40 ? 3 : 6);
        frame.Add(chart);
        return frame.Finish();
    }
}
