using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input.Tables;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>A row of a file of published costs.</summary>
internal sealed record PublishedRow(
    Location Where, string Network, ScenarioId Scenario, string Solver, PublishedCosts Costs);

internal sealed class PublishedReader(Table table)
{
    private const int MostDecimals = 12;

    private static readonly Column Network = new("network");
    private static readonly Column Solver = new("solver");
    private static readonly Column Best = new("best", Measure.Money, isOptional: true);
    private static readonly Column Mean = new("mean", Measure.Money, isOptional: true);

    // Papers print their times, which are of other machines and so are never compared.
    private static readonly Column Seconds = new("seconds", Measure.Text, isOptional: true);

    private static readonly Dictionary<Axis, Column> AxisColumns = Axes.All.ToDictionary(axis => axis, ColumnOf);

    private static readonly TableSchema Schema =
        new("published", [Network, .. AxisColumns.Values, Solver, Best, Mean, Seconds]);

    private readonly NumberField best = new(table, Best);
    private readonly NumberField mean = new(table, Mean);

    private readonly Dictionary<Axis, NumberField> axes =
        AxisColumns.ToDictionary(axis => axis.Key, axis => new NumberField(table, axis.Value));

    public static PublishedTable? Read(Value? value, References references, Catalogue catalogue, bool expectsSpareRows)
    {
        if (value?.Scalar()?.Path() is not { } path)
            return null;
        var table = TableFile.Open(path, Schema, value.Problems, value.Where);
        if (table is null)
            return null;

        var rows = new List<PublishedRow>();
        var byScenario = new Dictionary<ScenarioId, Dictionary<string, PublishedCosts>>();
        foreach (var row in new PublishedReader(table).ReadRows())
        {
            byScenario.TryAdd(row.Scenario, new(Names.Comparer));
            if (byScenario[row.Scenario].TryAdd(row.Solver, row.Costs))
                rows.Add(row);
            else
                table.Refuse("An earlier row has the same scenario and solver.", "Keep one.");
        }

        var unmatched = new UnmatchedRows(rows, references, catalogue);
        return new PublishedTable
        {
            File = table.File,
            Decimals = Math.Min(MostDecimals, rows.Select(row => DecimalsOf(row.Costs)).DefaultIfEmpty().Max()),
            Rows = byScenario,
            Unmatched = references.AreComplete ? unmatched.Report(value, table.HeaderRow, expectsSpareRows) : [],
        };
    }

    private static Column ColumnOf(Axis axis)
    {
        var measure = axis.Rule.Form switch
        {
            NumberForm.Whole => Measure.Count,
            NumberForm.Decimal => Measure.Limit,
            NumberForm.Fraction or NumberForm.Share => Measure.Factor,
        };
        return new Column(axis.Key, measure, isOptional: axis.Default is not null);
    }

    private static int DecimalsOf(PublishedCosts costs) =>
        Math.Max(((decimal)(costs.Best ?? 0)).Scale, ((decimal)(costs.Mean ?? 0)).Scale);

    private IEnumerable<PublishedRow> ReadRows()
    {
        if (!best.IsPresent && !mean.IsPresent)
        {
            table.Problems.Add(table.HeaderRow, "The columns 'best' and 'mean' are both missing.", "Add either.");
            yield break;
        }

        new CostUnits(table.Problems).Align(best, mean);
        foreach (var _ in table.Rows())
        {
            if (ReadRow() is { } row)
                yield return row;
        }
    }

    private PublishedRow? ReadRow()
    {
        var problemsBefore = table.Problems.Count;
        var network = new Field(table, Network).Text();
        var solver = new Field(table, Solver).Text();
        var given = Axes.All.Where(axis => axis.Default is null || !axes[axis].Cell.IsEmpty);
        var point = given.ToDictionary(axis => axis, axis => new AxisValue(ReadAxis(axis) ?? 0));
        var costs = new PublishedCosts(best.OptionalNumber(), mean.OptionalNumber());
        if (table.Problems.Count > problemsBefore)
            return null;
        if (costs is not (null, null))
            return new PublishedRow(table.Where, network!, ScenarioId.Of(network!, point), solver!, costs);
        table.Warn("The row has neither a best nor a mean, so it is not compared.", "Fill one in.");
        return null;
    }

    private double? ReadAxis(Axis axis)
    {
        var field = axes[axis];
        var needsNoRule = axis.Rule.Form == NumberForm.Decimal || field.Unit.Scale != 1;
        if (needsNoRule)
            return field.Number();
        if (field.Text() is not { } text)
            return null;
        return new TextValue(axis.Key, text, table.Where, table.Problems).Number(axis.Rule);
    }
}
