using GridMaint.Experiments;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Tables;

/// <summary>The cells of the tables that have a row for each scenario.</summary>
/// <param name="format">Gives the decimals.</param>
/// <param name="isRounded">False cuts costs off, as the paper does.</param>
/// <param name="words">In the table's language.</param>
internal sealed class CostCells(CostFormat format, bool isRounded, Wording words)
{
    /// <summary>How the costs are shortened, to follow their name in a caption.</summary>
    public string Precision => format.Decimals is { } decimals
        ? words[isRounded ? "table.rounded" : "table.truncated", words.Count(decimals, "decimal")]
        : words["table.scientific"];

    /// <summary>Rounded to the manifest's decimals, for a manifest that sets them.</summary>
    public static CostCells? AsAsked(TableSettings settings, Wording words) => settings.Decimals is { } decimals
        ? new CostCells(new CostFormat([], words) { Decimals = decimals }, isRounded: true, words)
        : null;

    /// <summary>Why a solver has no figures in a scenario.</summary>
    public static string Absence(ScenarioSummary row, SolverSummary cell, Wording words) =>
        row.Scenario.Problem.IsReachable
            ? words["some-of", cell.FinishedRuns, words.Count(cell.Runs.Count, "run")]
            : words["infeasible"];

    public DisplayCell Of(double? cost)
    {
        if (cost is not { } whole)
            return new DisplayCell("");

        var held = !isRounded && format.Decimals is { } decimals ? Comparison.Truncate(whole, decimals) : whole;
        var text = isRounded ? format.RoundedUpFromHalf(held) : format.Rounded(held);
        return new DisplayCell(text) { Number = new CellNumber(held, format.Pattern) };
    }

    /// <summary>A single run has no spread, and then the mean stands alone.</summary>
    public DisplayCell WithSpread(DisplayCell mean, double? spread) =>
        spread is null ? mean : mean with { Text = $"{mean.Text} ± {Of(spread).Text}", Number = null };

    /// <summary>A cost, in bold if the digits shown are lower than those of every rival.</summary>
    public DisplayCell Of(
        SolverSummary cell, IEnumerable<SolverSummary> contestants, Func<SolverSummary, double?> costOf, bool isOurs)
    {
        var cost = costOf(cell);
        var shown = Of(cost);
        bool IsStandIn(SolverSummary each) => isOurs && each.Fallbacks > 0;
        if (cost is not null && IsStandIn(cell))
            return new DisplayCell(shown.Text + RunNotes.FallbackMark);

        var nearestRival = contestants.Where(other => other != cell && !IsStandIn(other)).Min(other => costOf(other));
        var isLowest = cost < nearestRival && !Ranks.AreTied(cost.Value, nearestRival.Value);
        var looksLowest = isLowest && shown.Text != Of(nearestRival).Text;
        return shown with { IsBold = looksLowest && !cell.Solver.Kind.IsExact };
    }
}
