using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Reads each asset's quantity, in the unit that its type's rate and costs are per.</summary>
internal sealed class QuantityReader(NumberField quantities)
{
    private const decimal MetresInKilometre = 1000;

    private readonly HashSet<string> warnedTypes = [];
    private readonly Dictionary<string, decimal> scaleByType = [];

    public bool IsPresent => quantities.IsPresent;

    public double Read(EquipmentType type)
    {
        if (!IsPresent)
            return type.Per is null ? 1 : Default(type);
        return WrittenNumber.IsBlank(quantities.Cell.Text) ? Default(type) : Given(type);
    }

    private double Given(EquipmentType type)
    {
        if (type.Per is null)
        {
            if (quantities.Cell.Text != "1" && warnedTypes.Add(type.Name))
                Warn(type, "has no 'per', so its quantities are not used", "Give the type a unit, such as km.");
            return 1;
        }

        if (!scaleByType.ContainsKey(type.Name))
            scaleByType[type.Name] = ScaleFor(type, type.Per);
        quantities.Scale = scaleByType[type.Name];
        return quantities.Number() ?? 1;
    }

    private double Default(EquipmentType type)
    {
        if (type.Per is not { } per)
            return 1;

        // An asset is naturally one of a thing that is counted, but not one kilometre.
        var isSurprising = !IsPresent || Unit.LengthOf(per) is not null || !quantities.Cell.IsEmpty;
        if (isSurprising && warnedTypes.Add(type.Name))
            Warn(type, $"is per {Names.Quote(per)}, so an asset with no quantity counts as 1", "Give each its own.");
        return 1;
    }

    private decimal ScaleFor(EquipmentType type, string per)
    {
        var stated = quantities.Unit;
        if (stated == Unit.Unstated || Synonyms.Fold(stated.Text) == Synonyms.Fold(per))
            return 1;
        if (stated.Length is { } from && Unit.LengthOf(per) is { } to)
        {
            if (from == to)
                return 1;
            return to == Unit.Kilometre ? 1 / MetresInKilometre : MetresInKilometre;
        }

        var fault = $"is per {Names.Quote(per)}, and its quantities are not converted from {Names.Quote(stated.Text)}";
        Warn(type, fault, "Check that they are in the type's unit.");
        return 1;
    }

    private void Warn(EquipmentType type, string fault, string remedy) =>
        quantities.Table.Warn($"The type {Names.Quote(type.Name)} {fault}.", remedy);
}
