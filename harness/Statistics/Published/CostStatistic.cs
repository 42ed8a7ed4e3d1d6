using GridMaint.Experiments;

namespace GridMaint.Statistics.Published;

/// <summary>The best or the mean of a solver's runs, in our results and in a published table.</summary>
internal sealed record CostStatistic(
    string Name, Func<SolverSummary, double?> Ours, Func<PublishedCosts?, double?> Published)
{
    public static CostStatistic Best { get; } = new("best", cell => cell.Best, costs => costs?.Best);

    public static CostStatistic Mean { get; } = new("mean", cell => cell.Mean, costs => costs?.Mean);

    public static IReadOnlyList<CostStatistic> Both { get; } = [Best, Mean];

    public double? PublishedFor(SolverSummary cell) => Published(cell.Published);
}
