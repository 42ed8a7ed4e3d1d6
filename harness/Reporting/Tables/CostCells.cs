using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Tables;

/// <summary>Picks a best or a mean, ours or published.</summary>
internal delegate double? CostOf(SolverSummary cell);

/// <summary>The cells of the tables that have a row for each scenario.</summary>
internal sealed class CostCells(CostFormat format, Wording words)
{
    public CostFormat Format => format;

    /// <summary>How the costs are cut off, to follow their name in a caption.</summary>
    public string Precision => format.Decimals is { } decimals
        ? words["table.truncated", words.Count(decimals, "decimal")]
        : words["table.scientific"];

    /// <summary>Why a solver has no figures in a scenario.</summary>
    public static string Absence(ScenarioSummary row, SolverSummary cell, Wording words) =>
        row.Scenario.Problem.IsReachable
            ? words["table.some-runs", cell.FinishedRuns, words.Count(cell.Runs.Count, "run")]
            : words["infeasible"];

    /// <summary>A cost, in bold if the digits shown are lower than those of every rival.</summary>
    public DisplayCell Of(SolverSummary cell, IEnumerable<SolverSummary> contestants, CostOf costOf, bool isOurs = true)
    {
        var cost = costOf(cell);
        var text = format.Truncated(cost);
        bool IsStandIn(SolverSummary each) => isOurs && each.Fallbacks > 0;
        if (cost is not null && IsStandIn(cell))
            return new DisplayCell(text + Notes.FallbackMark);

        var nearestRival = contestants.Where(other => other != cell && !IsStandIn(other)).Min(other => costOf(other));
        var isLowest = cost < nearestRival && !Ranks.AreTied(cost.Value, nearestRival.Value);
        var looksLowest = isLowest && text != format.Truncated(nearestRival);
        return new DisplayCell(text, IsBold: looksLowest && !cell.Solver.Kind.IsExact);
    }
}
