using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Plans;
using GridMaint.Reporting.Tables;
using GridMaint.Running;

namespace GridMaint.Reporting.Screen;

/// <summary>What a limit one step lower costs in each year from 1. It is infinite where that is out of reach.</summary>
/// <param name="Costs">Empty from a solver that proves nothing.</param>
/// <param name="AreMarginal">Whether they come from the lower bound, and not from solving again.</param>
internal sealed record FecPriceList(IReadOnlyList<double> Costs, bool AreMarginal)
{
    private const double Step = LowerLimitCosts.Step;

    private string Heading => AreMarginal ? $"Marginal price of {Step}" : $"Cost of {Step} less";

    private string Note => AreMarginal
        ? "Marginal price of FEC, if assets could be maintained in part. "
            + $"A limit {Step} lower in one year may add much more or less to the present cost."
        : $"Price of FEC, by solving again: what a limit {Step} lower in one year adds to the present cost.";

    /// <summary>The costs found by solving again, or else the run's marginal prices.</summary>
    public static FecPriceList Of(RunResult result, double[]? solvedCosts) => solvedCosts is null
        ? new(PlanTables.PricesOfAStep(result.FecPrices), AreMarginal: true)
        : new(solvedCosts, AreMarginal: false);

    public DisplayTable? Table()
    {
        // The highest price sets the decimals, since the lowest may be only rounding error.
        var format = new CostFormat(Costs.Where(double.IsFinite).OrderDescending().Take(1), Wording.English);
        string Text(double cost) => double.IsFinite(cost) ? format.Rounded(cost) : "out of reach";
        DisplayColumn[] columns =
        [
            DisplayColumn.OfNumbers("Year", Enumerable.Range(1, Costs.Count), year => $"{year}"),
            DisplayColumn.OfNumbers(Heading, Costs, Text),
        ];
        return Costs.Count == 0 ? null : DisplayTable.Ungrouped(columns, Note);
    }
}
