using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>sizes.csv, which pools generated networks by size, and those networks' own files.</summary>
internal static class SizesCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var generated = summary.Manifest.Networks.Where(network => network.SizeGroup is not null).ToList();
        return generated.Count == 0 ? [] : [Sizes(summary), .. generated.SelectMany(FilesOf)];
    }

    private static OutputFile Sizes(ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary);
        var header = columns.Header(
            "assets", "networks", "solver", "mean_cost", "mean_gap_percent", "worst_gap_percent", "wins", "seconds");
        var rows = from pool in summary.Pools
                   where pool.Scenario.Network.SizeGroup is not null
                   from solver in summary.Manifest.Solvers
                   let worstGap = pool.Gaps(solver).Max(gap => (double?)gap)
                   select columns.Row(
                       pool, pool.Scenario.Network.SizeGroup!.Assets, pool.Rows.Count, solver.Label,
                       pool.MeanCost(solver), pool.MeanGap(solver), worstGap,
                       pool.Wins(solver), pool.MeanSeconds(solver));
        return OutputFile.Csv("sizes.csv", header, rows);
    }

    private static IEnumerable<OutputFile> FilesOf(NamedNetwork named) =>
        from table in NetworkCsv.TablesOf(named.Network)
        let path = $"networks/{FileNames.Of(named.Name)}/{table.FileName}"
        select new OutputFile(path, file => CsvFile.WriteVerbatim(file, table.Header, table.Rows));
}
