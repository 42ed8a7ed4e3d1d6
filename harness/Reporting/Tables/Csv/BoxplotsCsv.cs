using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>The boxes of every scenario's costs, and those of each custom figure.</summary>
internal static class BoxplotsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var scenarios = summary.Rows.Select(row => new BoxGroup([row], RunMeasure.Cost));
        yield return FileOf("boxplots.csv", new ScenarioColumns(summary), scenarios, summary.Manifest.Solvers);
        foreach (var (boxplot, style) in summary.Manifest.Figures.Custom)
        {
            var columns = new ScenarioColumns(summary, [.. boxplot.PanelKeys, .. boxplot.X]);
            var groups = BoxGroup.PanelsOf(boxplot, summary).SelectMany(panel => panel);
            var solvers = style.Solvers ?? summary.ComparedSolvers;
            yield return FileOf($"boxplots-{boxplot.Name}.csv", columns, groups, solvers);
        }
    }

    private static OutputFile FileOf(
        string name, ScenarioColumns columns, IEnumerable<BoxGroup> groups, IReadOnlyList<SolverEntry> solvers)
    {
        var header = columns.Header(
            "solver", "runs", "min", "lower_whisker", "q1", "median", "q3", "upper_whisker", "max", "mean", "outliers");
        var rows = from each in groups
                   from solver in solvers
                   let values = each.ValuesOf(solver)
                   where values.Count > 0
                   let box = Box.Of(values)
                   select columns.Row(
                       each.All, solver.Label, values.Count,
                       box.Min, box.LowerWhisker, box.Q1, box.Median, box.Q3, box.UpperWhisker, box.Max,
                       Box.MeanOf(values), box.Outliers);
        return OutputFile.Csv(name, header, rows);
    }
}
