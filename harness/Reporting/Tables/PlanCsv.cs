using GridMaint.Solvers;

namespace GridMaint.Reporting.Tables;

internal static class PlanCsv
{
    public static void Write(Stream stream, Network network, Plan plan) =>
        CsvOutput.Write(stream, ["equipment", "year", "action"], Work.Of(network, plan).Select(job => new object?[] { job.Asset.Id, job.Year, job.Action.Name }));
}
