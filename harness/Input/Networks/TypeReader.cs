using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Reads the types. A row with a bad number still declares its name, so one slip gives one error.</summary>
internal sealed class TypeReader(Table table)
{
    private static readonly Column Type = new("type");
    private static readonly Column CorrectiveCost = new("corrective_cost", Measure.Money)
    {
        DashIsZero = true,
        IfEmpty = "Write the cost of one failure, or 0.",
    };

    private static readonly Column FailureRate = new("failure_rate", Measure.Rate)
    {
        IfEmpty = "Write the failures a year, or 0 if each asset has its own.",
    };

    private static readonly Column Per = new("per", Measure.Text, isOptional: true);

    public static readonly TableSchema Schema = new("types", Type, CorrectiveCost, FailureRate, Per);

    public UniqueNames TypeNames { get; } = new(table, Type);

    public NumberField Costs { get; } = new(table, CorrectiveCost);

    public NumberField Rates { get; } = new(table, FailureRate);

    /// <summary>Without their actions. Null if any may be missing.</summary>
    public Dictionary<string, EquipmentType>? Read()
    {
        var units = new Field(table, Per);
        var types = new Dictionary<string, EquipmentType>(Names.Comparer);
        var problemsBefore = table.Problems.Count;
        foreach (var _ in table.Rows())
        {
            if (types.Count == Limits.Types)
            {
                const string Remedy = "Give assets their own failure_rate in the equipment file instead.";
                table.Refuse($"There are more than the limit of {Limits.Types:N0} types.", Remedy);
                return null;
            }

            if (TypeNames.Take() is not { } name)
                continue;
            var unit = WrittenNumber.IsBlank(units.Cell.Text) ? null : units.Cell.Text;
            types[name] = new EquipmentType(name, Costs.Number() ?? 0, Rates.Number() ?? 0, []) { Per = unit };
        }

        if (types.Count == 0 && table.Problems.Count == problemsBefore)
            table.Problems.Add(table.HeaderRow, "There are no types.", "Add a row for each kind of equipment.");
        return types.Count == 0 || table.HasLostRows ? null : types;
    }
}
