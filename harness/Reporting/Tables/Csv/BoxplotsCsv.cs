using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>The boxes of every scenario's costs, and those of each custom figure.</summary>
internal static class BoxplotsCsv
{
    private static readonly object?[] BoxHeader =
        ["solver", "runs", "min", "lower_whisker", "q1", "median", "q3", "upper_whisker", "max", "mean", "outliers"];

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) =>
        [OfScenarios(summary), .. summary.Manifest.Figures.Custom.Select(figure => OfFigure(figure.Boxplot, summary))];

    private static OutputFile OfScenarios(ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary);
        var rows = from row in summary.Rows
                   from cell in row.Cells
                   where cell.HasCosts
                   select columns.Row([row], Cells(cell.Solver, cell.Costs));
        return OutputFile.Csv("boxplots.csv", columns.Header(BoxHeader), rows);
    }

    private static OutputFile OfFigure(Boxplot boxplot, ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary, boxplot.Keys);
        var header = columns.Header([.. boxplot.Keys.Select(key => key.Name), .. BoxHeader]);
        var rows = from each in BoxGroup.PanelsOf(boxplot, summary).SelectMany(panel => panel)
                   from solver in boxplot.Solvers
                   let values = each.ValuesOf(boxplot.VariantOf(solver, each.Part))
                   where values.Count > 0
                   let keys = boxplot.Keys.Select(key => key.CellIn(each.Part))
                   select columns.Row(each.All, [.. keys, .. Cells(solver, values)]);
        return OutputFile.Csv($"boxplots-{boxplot.Name}.csv", header, rows);
    }

    private static object?[] Cells(SolverEntry solver, IReadOnlyList<double> values)
    {
        var box = Box.Of(values);
        return
        [
            solver.Label, values.Count, box.Min, box.LowerWhisker, box.Q1, box.Median, box.Q3, box.UpperWhisker,
            box.Max, Box.MeanOf(values), box.Outliers.Count,
        ];
    }
}
