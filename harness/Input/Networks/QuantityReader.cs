using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Reads each asset's quantity, in the unit that its type's rate and costs are per.</summary>
internal sealed class QuantityReader(NumberField quantities)
{
    public double Read(EquipmentType type)
    {
        var isGiven = !WrittenNumber.IsBlank(quantities.Cell.Text);
        if (type.Per is not { } per)
        {
            if (isGiven && quantities.Cell.Text != "1")
                Doubt(type, "has no 'per', so its quantities are not used", "Give the type a unit, such as km.");
            return 1;
        }

        if (isGiven)
        {
            quantities.Scale = quantities.Unit == Unit.Unstated ? 1 : ScaleFor(type, per);
            return quantities.Number() ?? 1;
        }

        // An asset is naturally one of a thing that is counted, but not one kilometre.
        if (!quantities.IsPresent || !quantities.Cell.IsEmpty || Unit.MetresIn(per) is not null)
            Doubt(type, $"is per {Names.Quote(per)}, so an asset with no quantity counts as 1", "Add quantities.");
        return 1;
    }

    /// <summary>Only a type's 'per' says what a quantity multiplies. A heading that differs is in doubt.</summary>
    public static void CompareUnits(NumberField field, IEnumerable<EquipmentType> scaledTypes)
    {
        var (unit, name, problems) = (field.Unit, field.Column.Name, field.Table.Problems);
        if (unit.Metres is null && (unit == Unit.Unstated || field.Column.Measure != Measure.Rate))
            return;
        const string Remedy = "Check the type's 'per': its rate and action costs are multiplied by each 'quantity'.";
        var heading = $"The {name} is in {Names.Quote(unit.Text)}";
        var types = scaledTypes.Where(type => type.Per is not null).ToList();
        if (types.Count == 0 && unit.Metres is not null)
            problems.Doubt(field.Table.HeaderRow, $"{heading}, but no length multiplies it.", Remedy);
        if (types.Find(type => Unit.MetresIn(type.Per!) != unit.Metres || unit.Metres is null) is not { } other)
            return;
        var taken = $"per {Names.Quote(other.Per!)} for the type {Names.Quote(other.Name)}";
        problems.Doubt(field.Table.HeaderRow, $"{heading}, but is taken as {taken}.", Remedy);
    }

    private decimal ScaleFor(EquipmentType type, string per)
    {
        var stated = quantities.Unit;
        var scale = Synonyms.Fold(stated.Text) == Synonyms.Fold(per) ? 1 : stated.Metres / Unit.MetresIn(per);
        var fate = scale is null ? "are not converted" : "are converted";
        var doubt = $"is per {Names.Quote(per)}, and its quantities {fate} from {Names.Quote(stated.Text)}";
        if (scale != 1)
            Doubt(type, doubt, "Check the unit in the heading.");
        return scale ?? 1;
    }

    private void Doubt(EquipmentType type, string doubt, string remedy) =>
        quantities.Table.Doubt($"The type {Names.Quote(type.Name)} {doubt}.", remedy, topic: type.Name + remedy);
}
