using GridMaint.Input.Csv;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

internal sealed record PublishedCosts(double Best, double Mean);

/// <summary>Costs printed in a paper. Only reporters and <c>recover</c> read them, never a solver.</summary>
/// <param name="File">Where they were read from.</param>
/// <param name="Decimals">How many the paper prints: the most in any cell, since spreadsheets drop trailing zeros.</param>
/// <param name="Rows">By scenario, then by solver label.</param>
internal sealed record PublishedTable(InputFile File, int Decimals, IReadOnlyDictionary<ScenarioId, Dictionary<string, PublishedCosts>> Rows)
{
    public PublishedCosts? Find(Scenario scenario, SolverEntry solver) => Rows.GetValueOrDefault(scenario.Id)?.GetValueOrDefault(solver.Label);

    public static PublishedTable? Read(Value value)
    {
        using var table = value.Path() is { } path ? CsvTable.Open(path, [.. Keys.Grid, "solver", "best", "mean"], [], value.Problems, value.Where) : null;
        if (table is null)
            return null;

        var numbers = new CsvNumbers(table, "fec_limit", "interest_rate", "best", "mean");
        var rows = new Dictionary<ScenarioId, Dictionary<string, PublishedCosts>>();
        var decimals = 0;
        while (table.Read())
        {
            Value Cell(string column) => new(column, new YamlScalar(table.Row, table.Text(column), null), value.Problems);
            if ((table.Name("network"), Cell("horizon").Horizon(), numbers.Ratio("fec_limit"), Cell("interest_rate").Fraction(), table.Name("solver"), numbers.Money("best"), numbers.Money("mean"))
                is not ({ } network, { } horizon, { } limit, { } rate, { } solver, { } best, { } mean))
                continue;

            var id = new ScenarioId(network.ToUpperInvariant(), horizon, limit, rate);
            rows.TryAdd(id, new(Names.Comparer));
            if (!rows[id].TryAdd(solver, new PublishedCosts(best, mean)))
                table.Refuse("An earlier row has the same scenario and solver.", "Keep one.");
            decimals = Math.Max(decimals, Math.Max(((decimal)best).Scale, ((decimal)mean).Scale));
        }

        return new PublishedTable(new InputFile(table.File), Math.Min(decimals, 12), rows);
    }
}
