namespace GridMaint.Reporting.Figures;

/// <param name="Name">As figures.draw names it.</param>
/// <param name="FiguresOf">Gives none where the kind does not apply.</param>
internal sealed record FigureKind(string Name, Func<FigureData, IEnumerable<Figure>> FiguresOf);

internal static class FigureKinds
{
    /// <summary>In the page's order. A new kind is one more line here.</summary>
    public static IReadOnlyList<FigureKind> All { get; } =
    [
        new("comparison", TableFigure.Comparison),
        new("table", TableFigure.Costs),
        new("readings", ReadingsFigure.Of),
        new("panels", BoxplotFigure.Highlighted),
        new("trend", TrendFigure.Of),
        new("gaps", data => GapFigure.Of(data.Comparable)),
        new("spending", SpendingFigure.Of),
        new("sweep", SweepFigure.Of),
        new("convergence", ConvergenceFigure.Of),
        new("profile", data => ProfileFigure.Of(data.Comparable)),
        new("tradeoff", TradeoffFigure.Of),
        new("plan", PlanFigure.Of),
        new("boxplots", BoxplotFigure.Of),
    ];

    public static IReadOnlyList<string> Names => [.. All.Select(kind => kind.Name)];
}
