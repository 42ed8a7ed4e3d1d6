using GridMaint.Reporting.Figures.Boxplots;

namespace GridMaint.Reporting.Figures;

/// <param name="Name">As figures.draw names it.</param>
/// <param name="FiguresOf">Gives none where the kind does not apply.</param>
/// <param name="Needs">Completes "It needs ...", for a user who asked for it and got none.</param>
/// <param name="Prefix">What the names of its files begin with, if it makes several.</param>
internal sealed record FigureKind(
    string Name, Func<FigureData, IEnumerable<Figure>> FiguresOf, string Needs, string? Prefix = null)
{
    /// <summary>Names what gets no figure, though others do.</summary>
    public Func<FigureData, IEnumerable<string>> LeftOut { get; init; } = _ => [];
}

internal static class FigureKinds
{
    private const string Plans = "a scenario in which the solvers have plans";

    public static FigureKind Custom { get; } = new("custom", BoxplotKinds.Custom, "a list under figures.custom");

    /// <summary>In the page's order. A new kind is one more line here.</summary>
    public static IReadOnlyList<FigureKind> All { get; } =
    [
        new("comparison", TableFigure.Comparison, "a 'published' file with rows that match"),
        new("table", TableFigure.Costs, "a scenario"),
        Custom,
        new("panels", BoxplotKinds.Highlighted, "figures.highlight to name scenarios that have plans"),
        new("overview", BoxplotKinds.Overview, "a heuristic, two limits, and at most 24 pairs of network and horizon"),
        new("boxplots", BoxplotKinds.OfEachScenario, Plans, "boxplot"),
        new("readings", ReadingsFigure.Of, "a claim on a swept solver, or on several layouts"),
        new("trend", TrendFigure.Of, "two values of a factor, or generated networks of two sizes", "trend"),
        new("gaps", data => GapFigure.Of(data.Comparable), Plans),
        new("spending", SpendingFigure.Of, "a heuristic, and a highlighted scenario that needs maintenance"),
        new("sweep", SweepFigure.Of, "a solver with a list of values for a parameter", "sweep"),
        new("convergence", ConvergenceFigure.Of, "a heuristic whose runs record their progress"),
        new("profile", data => ProfileFigure.Of(data.Comparable), Plans),
        new("tradeoff", TradeoffFigure.Of, "three limits on one network, horizon and interest rate", "tradeoff"),
        new("plan", PlanFigure.Of, Plans, "plan"),
        new("network", NetworkFigure.Of, "a network that is not generated, of at most 60 sections", "network")
        {
            LeftOut = NetworkFigure.LeftOut,
        },
    ];

    public static IReadOnlyList<string> Names => [.. All.Select(kind => kind.Name)];

    public static IReadOnlyList<string> Prefixes => [.. All.Select(kind => kind.Prefix).OfType<string>()];
}
