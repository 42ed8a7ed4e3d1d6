using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal sealed class AssetReader(Table table)
{
    private static readonly Column Id = new("id") { IfEmpty = "Give each asset its own name." };
    private static readonly Column Section = new("section") { IfEmpty = "Name the section on each asset's row." };
    private static readonly Column Type = new("type") { IfEmpty = "Name the type on each asset's row." };
    private static readonly Column FailureRate = new("failure_rate", Measure.Rate, isOptional: true);
    private static readonly Column Quantity = new("quantity", Measure.Amount, isOptional: true) { AddsUp = true };

    public static readonly TableSchema Schema = new("equipment", Id, Section, Type, FailureRate, Quantity);

    private readonly UniqueNames ids = new(table, Id);
    private readonly NumberField rates = new(table, FailureRate);
    private readonly NumberField quantities = new(table, Quantity);
    private HashSet<string>? sectionsInUse;

    public bool HasQuantities => quantities.IsPresent;

    public bool HasAssetIn(string section)
    {
        // A row with no type is no asset, and may be this table's own sum.
        sectionsInUse ??= table.ColumnMap.DataRows
            .Where(row => row[table.ColumnMap.IndexOf(Type)].Text != "")
            .Select(row => row[table.ColumnMap.IndexOf(Section)].Text)
            .ToHashSet(Names.Comparer);
        return sectionsInUse.Contains(section);
    }

    /// <summary>Types or sections that could not be read are null, and no name is checked against them.</summary>
    public List<Asset> Read(Dictionary<string, EquipmentType>? types, Dictionary<string, Section>? sections)
    {
        var sectionNames = new Field(table, Section);
        var typeNames = new Field(table, Type);
        var assets = new List<Asset>(table.ColumnMap.Header.Sheet.RowCount);
        var quantityReader = new QuantityReader(quantities);

        // A sum row may also count the assets in these columns, or fill them with dashes.
        bool NamesNothingKnown() => SumName.IsIn(ids.Cell.Text)
            && types?.ContainsKey(typeNames.Cell.Text) == false
            && sections?.ContainsKey(sectionNames.Cell.Text) == false;
        bool LacksNames(Row _) =>
            ids.Cell.IsEmpty || sectionNames.Cell.IsEmpty || typeNames.Cell.IsEmpty || NamesNothingKnown();

        foreach (var _ in table.Rows(cannotBeData: LacksNames))
        {
            var id = ids.Take();
            if (id is not null && SumName.IsIn(id))
                table.Doubt(SumName.Read(id), SumName.IfReadWrongly);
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
        if (SumRows.EndsWithSum(assets) && assets[^1].Id is { Length: > 0 } last && !SumName.IsIn(last))
        {
            var cause = $"The failure_rate of {Names.Quote(last)} is the sum of those above, but is read.";
            table.Problems.Doubt(ids.RowOf(last), cause, SumName.IfReadWrongly);
        }

        var withOwnRate = assets.Where(asset => asset.FailureRate is not null).Select(asset => asset.Type);
        var scaledTypes = HasQuantities ? types?.Values.IntersectBy(withOwnRate, type => type.Name) : null;
        QuantityReader.CompareUnits(rates, scaledTypes ?? []);
        return assets;
    }

    private double? ReadRate()
    {
        if (WrittenNumber.Of(rates.Cell.Text).IsDash)
            table.Doubt("A dash as the failure_rate is taken to mean the type's rate.", "Write 0 if you mean zero.");
        return rates.OptionalNumber();
    }
}
