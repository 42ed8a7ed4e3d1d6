using GridMaint.Files;
using GridMaint.Reporting.Plans;
using GridMaint.Solvers;

namespace GridMaint.Reporting.Tables.Csv;

internal static class PlanCsv
{
    public static void Write(Stream stream, Network network, Plan plan)
    {
        var rows = Work.Of(network, plan).Select(job => new object?[] { job.Asset.Id, job.Year, job.Action.Name });
        CsvFile.Write(stream, ["equipment", "year", "action"], rows);
    }
}
