using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal sealed class AssetReader(Table table)
{
    private static readonly Column Id = new("id") { IfEmpty = "Give each asset a name of its own." };
    private static readonly Column Section = new("section") { IfEmpty = "Name the section on each asset's row." };
    private static readonly Column Type = new("type") { IfEmpty = "Name the type on each asset's row." };
    private static readonly Column FailureRate = new("failure_rate", Measure.Rate, Need.Optional);
    private static readonly Column Quantity = new("quantity", Measure.Amount, Need.Lenient) { AddsUp = true };

    public static readonly TableSchema Schema = new("equipment", Id, Section, Type, FailureRate, Quantity);

    private readonly UniqueNames ids = new(table, Id);
    private readonly NumberField rates = new(table, FailureRate);
    private bool hasWarnedOfDash;

    public QuantityReader Quantities { get; } = new(new NumberField(table, Quantity));

    /// <summary>Types or sections that could not be read are null, and no name is checked against them.</summary>
    public List<Asset> Read(Dictionary<string, EquipmentType>? types, Dictionary<string, Section>? sections)
    {
        var sectionNames = new Field(table, Section);
        var typeNames = new Field(table, Type);
        var assets = new List<Asset>(table.Layout.Source.LineCount);
        while (table.Read())
        {
            var id = ids.Take();
            Section? section = null;
            EquipmentType? type = null;
            if (sections is not null)
                sectionNames.TryFind(sections, "the sections file", out section);
            if (types is not null)
                typeNames.TryFind(types, "the types file", out type);

            var quantity = type is null ? 1 : Quantities.Read(type);
            assets.Add(new Asset(id ?? "", section?.Name ?? "", type?.Name ?? "", ReadRate()) { Quantity = quantity });
        }

        if (assets.Count == 0 && !table.HasLostRows)
            table.Problems.Add(table.HeaderRow, "The network has no equipment.", "Add a row for each asset.");
        if (SumRows.EndsWithSum(assets) && assets[^1].Id is { Length: > 0 } last)
        {
            var cause = $"The failure_rate of {Names.Quote(last)} is the sum of those above, yet is read.";
            table.Problems.Warn(ids.RowOf(last), cause, "If the row is a sum, delete it.");
        }

        return assets;
    }

    private double? ReadRate()
    {
        var rate = rates.OptionalNumber();
        if (rate is null && !hasWarnedOfDash && WrittenNumber.Of(rates.Cell.Text).IsDash)
        {
            hasWarnedOfDash = true;
            table.Warn("A dash as the failure_rate is taken to mean the type's rate.", "Write 0 if you mean zero.");
        }

        return rate;
    }
}
