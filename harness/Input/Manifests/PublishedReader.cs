using GridMaint.Experiments;
using GridMaint.Input.Csv;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>A row of a file of published costs.</summary>
internal sealed record PublishedRow(Location Where, string Network, ScenarioId Scenario, string Solver, PublishedCosts Costs);

internal static class PublishedReader
{
    private const int MostDecimals = 12;

    public static PublishedTable? Read(Value? value, References references, Catalogue catalogue)
    {
        if (value?.Scalar()?.Path() is not { } path)
            return null;
        var axesAreRequired = Axes.All.ToLookup(axis => axis.Default is null, axis => axis.Key);
        string[] required = ["network", .. axesAreRequired[true], "solver", "best", "mean"];
        using var table = CsvTable.Open(path, required, [.. axesAreRequired[false]], value.Problems, value.Where);
        if (table is null)
            return null;

        var rows = new List<PublishedRow>();
        var byScenario = new Dictionary<ScenarioId, Dictionary<string, PublishedCosts>>();
        foreach (var row in ReadRows(table, value.Problems))
        {
            byScenario.TryAdd(row.Scenario, new(Names.Comparer));
            if (byScenario[row.Scenario].TryAdd(row.Solver, row.Costs))
                rows.Add(row);
            else
                table.Refuse("An earlier row has the same scenario and solver.", "Keep one.");
        }

        return new PublishedTable
        {
            File = table.File.AsInput(),
            Decimals = Math.Min(MostDecimals, rows.Select(row => DecimalsOf(row.Costs)).DefaultIfEmpty().Max()),
            Rows = byScenario,
            Unmatched = references.AreComplete ? new UnmatchedRows(rows, references, catalogue).Report(value) : [],
        };
    }

    private static IEnumerable<PublishedRow> ReadRows(CsvTable table, ProblemList problems)
    {
        var numbers = new CsvNumbers(table, Axes.FecLimit.Key, Axes.InterestRate.Key, "best", "mean");
        while (table.Read())
        {
            var problemsBefore = problems.Count;
            var network = table.Name("network");
            var solver = table.Name("solver");
            var point = ReadPoint(table, numbers, problems);
            var costs = new PublishedCosts(ReadCost(table, numbers, "best"), ReadCost(table, numbers, "mean"));
            if (problems.Count > problemsBefore)
                continue;
            if (costs is (null, null))
                problems.Warn(table.Row, "The row has neither a best nor a mean, so it is not compared.", "Fill one in.");
            else
                yield return new PublishedRow(table.Row, network!, ScenarioId.Of(network!, point), solver!, costs);
        }
    }

    private static Dictionary<Axis, AxisValue> ReadPoint(CsvTable table, CsvNumbers numbers, ProblemList problems)
    {
        var point = new Dictionary<Axis, AxisValue>();
        foreach (var axis in Axes.All.Where(axis => axis.Default is null || table.Text(axis.Key).Length > 0))
        {
            var number = axis.Rule.Form == NumberForm.Decimal
                ? numbers.Ratio(axis.Key)
                : new TextValue(axis.Key, table.Text(axis.Key), table.Row, problems).Number(axis.Rule);
            point[axis] = new AxisValue(number ?? 0);
        }

        return point;
    }

    private static double? ReadCost(CsvTable table, CsvNumbers numbers, string column) =>
        table.Text(column) is "" or "-" ? null : numbers.Money(column);

    private static int DecimalsOf(PublishedCosts costs) =>
        Math.Max(((decimal)(costs.Best ?? 0)).Scale, ((decimal)(costs.Mean ?? 0)).Scale);
}
