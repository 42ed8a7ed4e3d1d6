using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Plans;

/// <summary>A scenario's best plan, which a report shows in full.</summary>
internal sealed class BestPlan(ScenarioSummary row, ExperimentSummary summary)
{
    public ScenarioSummary Row => row;

    public PricedPlan Priced { get; } = new(row.Scenario.Problem, summary.PlanOf(row.BestRun!));

    /// <summary>From any run that has them, since a heuristic may have found the best plan.</summary>
    public IReadOnlyList<double> FecPrices => row.Cells
        .Select(cell => cell.Runs[0].Result?.FecPrices ?? [])
        .FirstOrDefault(prices => prices.Count > 0, []);

    /// <summary>The highlighted scenarios, or else the first whose limit calls for work.</summary>
    public static IEnumerable<ScenarioSummary> RowsOf(ExperimentSummary summary)
    {
        var solved = summary.Rows.Where(row => row.BestRun is not null);
        return summary.Manifest.Figures.Highlight.Count > 0
            ? summary.HighlightedRows.Intersect(solved)
            : solved.Where(row => row.Scenario.IsBinding).Concat(solved).Take(1);
    }

    public static IEnumerable<BestPlan> AllOf(ExperimentSummary summary) =>
        RowsOf(summary).Select(row => new BestPlan(row, summary));

    public string Title(Wording words) =>
        words[row.Optimum is null ? "plan.best" : "plan.optimal", words.Describe(row.Scenario)];
}
