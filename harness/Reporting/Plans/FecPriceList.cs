using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Running;

namespace GridMaint.Reporting.Plans;

/// <summary>What a limit one step lower costs in each year from 1. It is infinite where that is out of reach.</summary>
/// <param name="Costs">Empty from a solver that proves nothing.</param>
/// <param name="AreMarginal">Whether they come from the lower bound, and not from solving again.</param>
internal sealed record FecPriceList(IReadOnlyList<double> Costs, bool AreMarginal)
{
    private const double Step = LowerLimitCosts.Step;

    public static FecPriceList Marginal(IEnumerable<double> pricesOfOneUnit) =>
        new([.. pricesOfOneUnit.Select(price => Step * price)], AreMarginal: true);

    /// <summary>The costs found by solving again, or else the run's marginal prices.</summary>
    public static FecPriceList Of(RunResult result, double[]? solvedCosts) =>
        solvedCosts is null ? Marginal(result.FecPrices) : new(solvedCosts, AreMarginal: false);

    public DisplayTable? Table(Wording words)
    {
        // The highest price sets the decimals, since the lowest may be only rounding error.
        var format = new CostFormat(Costs.Where(double.IsFinite).OrderDescending().Take(1), words);
        string Text(double cost) => double.IsFinite(cost) ? format.Rounded(cost) : words["price.out-of-reach"];

        var key = AreMarginal ? "price.marginal" : "price.solved";
        DisplayColumn[] columns =
        [
            DisplayColumn.OfNumbers(words["year"], Enumerable.Range(1, Costs.Count), year => $"{year}"),
            DisplayColumn.OfNumbers(words[key, Step], Costs, Text),
        ];
        return Costs.Count == 0 ? null : DisplayTable.Ungrouped(columns, words[$"{key}-note", Step]);
    }
}
