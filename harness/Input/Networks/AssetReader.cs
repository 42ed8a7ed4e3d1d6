using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal sealed class AssetReader(Table table)
{
    private static readonly Column Id = new("id") { IfEmpty = "Give each asset a name of its own." };
    private static readonly Column Section = new("section") { IfEmpty = "Name the section on each asset's row." };
    private static readonly Column Type = new("type") { IfEmpty = "Name the type on each asset's row." };
    private static readonly Column FailureRate = new("failure_rate", Measure.Rate, isOptional: true);
    private static readonly Column Quantity = new("quantity", Measure.Amount, isOptional: true) { AddsUp = true };

    public static readonly TableSchema Schema = new("equipment", Id, Section, Type, FailureRate, Quantity);

    private readonly UniqueNames ids = new(table, Id);
    private readonly NumberField rates = new(table, FailureRate);
    private readonly NumberField quantities = new(table, Quantity);

    public bool HasQuantities => quantities.IsPresent;

    /// <summary>Types or sections that could not be read are null, and no name is checked against them.</summary>
    public List<Asset> Read(Dictionary<string, EquipmentType>? types, Dictionary<string, Section>? sections)
    {
        var sectionNames = new Field(table, Section);
        var typeNames = new Field(table, Type);
        var assets = new List<Asset>(table.Layout.Header.Sheet.RowCount);
        var quantityReader = new QuantityReader(quantities);
        foreach (var _ in table.Rows())
        {
            var id = ids.Take();
            Section? section = null;
            EquipmentType? type = null;
            if (sections is not null)
                sectionNames.TryFind(sections, "is not in the sections file", out section);
            if (types is not null)
                typeNames.TryFind(types, "is not in the types file", out type);

            var quantity = type is null ? 1 : quantityReader.Read(type);
            assets.Add(new Asset(id ?? "", section?.Name ?? "", type?.Name ?? "", ReadRate()) { Quantity = quantity });
        }

        if (assets.Count == 0 && !table.HasLostRows)
            table.Problems.Add(table.HeaderRow, "The network has no equipment.", "Add a row for each asset.");
        if (SumRows.EndsWithSum(assets) && assets[^1].Id is { Length: > 0 } last)
        {
            var cause = $"The failure_rate of {Names.Quote(last)} is the sum of those above, yet is read.";
            table.Problems.Warn(ids.RowOf(last), cause, "If the row is a sum, delete it.");
        }

        var withOwnRate = assets.Where(asset => asset.FailureRate is not null).Select(asset => asset.Type);
        var scaledTypes = HasQuantities ? types?.Values.IntersectBy(withOwnRate, type => type.Name) : null;
        QuantityReader.CompareUnits(rates, scaledTypes ?? []);
        return assets;
    }

    private double? ReadRate()
    {
        if (WrittenNumber.Of(rates.Cell.Text).IsDash)
            table.Warn("A dash as the failure_rate is taken to mean the type's rate.", "Write 0 if you mean zero.");
        return rates.OptionalNumber();
    }
}
