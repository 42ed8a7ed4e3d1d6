using GridMaint.Input.Csv;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Reads types.csv and actions.csv. A row with a bad number still declares its name, so one slip gives one error.</summary>
internal static class CatalogueReader
{
    public static Dictionary<string, EquipmentType>? Read(CsvTable typeTable, CsvTable? actionTable, ProblemList problems)
    {
        var numbers = new CsvNumbers(typeTable, "corrective_cost", "failure_rate");
        var names = new UniqueNames(typeTable, "type");
        var types = new Dictionary<string, EquipmentType>(Names.Comparer);
        var before = problems.Count;
        while (typeTable.Read())
        {
            if (types.Count == Limits.Types)
            {
                typeTable.Refuse($"There are more than the limit of {Limits.Types:N0} types.", "Give assets their own failure_rate in the equipment file instead.");
                return null;
            }

            if (names.Take() is { } name)
                types[name] = new EquipmentType(name, numbers.Money("corrective_cost") ?? 0, numbers.Ratio("failure_rate") ?? 0, [])
                {
                    Per = typeTable.Text("per") is { Length: > 0 } unit ? unit : null,
                };
        }

        if (types.Count == 0 && problems.Count == before)
            problems.Add(typeTable.HeaderRow, "There are no types.", "Add a row for each kind of equipment.");
        if (types.Count == 0 || typeTable.HasLostRows)
            return null;
        if (actionTable is null)
            return types;

        ReadActions(actionTable, types);
        foreach (var type in types.Values.Where(type => !actionTable.HasLostRows && type.Actions.All(action => action.Name != MaintenanceAction.None)))
            problems.Add(names.RowOf(type.Name), $"The type {Names.Quote(type.Name)} has no action called 'none'.", $"Add one to {actionTable.File.Path}, with the multiplier of a year without maintenance.");
        return types;
    }

    private static void ReadActions(CsvTable table, Dictionary<string, EquipmentType> types)
    {
        var numbers = new CsvNumbers(table, "cost", "multiplier");
        while (table.Read())
        {
            var (name, cost, multiplier) = (table.Name("action"), numbers.Money("cost"), numbers.Ratio("multiplier", Limits.Multiplier));
            if (!table.TryFind("type", types, "the types file", out var type) || name is null)
                continue;
            if (Names.Comparer.Equals(name, MaintenanceAction.None))
                name = MaintenanceAction.None;

            if (type.Actions.Any(action => Names.Comparer.Equals(action.Name, name)))
                table.Refuse($"The type {Names.Quote(type.Name)} already has the action {Names.Quote(name)}.", "Keep one row, or rename one.");
            else if (type.Actions.Count == Limits.ActionsPerType)
                table.Refuse($"The type {Names.Quote(type.Name)} has more than the limit of {Limits.ActionsPerType} actions.", "Keep only the levels of maintenance that you would use.");
            else
                types[type.Name] = type with { Actions = [.. type.Actions, new MaintenanceAction(name, cost ?? 0, multiplier ?? 1)] };
        }
    }
}
