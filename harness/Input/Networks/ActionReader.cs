using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Gives the types their actions.</summary>
internal sealed class ActionReader(Table table)
{
    private static readonly Column Type = new("type") { IfEmpty = "Repeat the type on each of its rows." };
    private static readonly Column Action = new("action") { IfEmpty = "Name it, or write none for no maintenance." };
    private static readonly Column Cost = new("cost", Measure.Money)
    {
        DashIsZero = true,
        IfEmpty = "Write 0 if the action costs nothing.",
    };

    private static readonly Column Multiplier = new("multiplier", Measure.Factor)
    {
        Most = Limits.Multiplier,
        IfEmpty = "Write 1 if the failure rate stays the same.",
    };

    public static readonly TableSchema Schema = new("actions", Type, Action, Cost, Multiplier);

    public NumberField Costs { get; } = new(table, Cost);

    public void AddTo(Dictionary<string, EquipmentType> types, UniqueNames typeNames)
    {
        var owners = new Field(table, Type);
        var names = new Field(table, Action);
        var multipliers = new NumberField(table, Multiplier);
        var problemsBefore = table.Problems.Count;
        foreach (var _ in table.Rows())
        {
            var name = names.Text();
            var cost = Costs.Number();
            var multiplier = multipliers.Number();
            if (!owners.TryFind(types, "is not in the types file", out var type) || name is null)
                continue;
            var action = new MaintenanceAction(name, cost ?? 0, multiplier ?? 1);
            if (multipliers.Unit.IsPercent && multiplier < 1 && Synonyms.Means(name, MaintenanceAction.None))
                WarnOfPercent(action);
            if (Fits(action, type))
                types[type.Name] = type with { Actions = [.. type.Actions, action] };
        }

        if (table.HasLostRows)
            return;
        if (table.Problems.Count == problemsBefore && types.Values.All(type => type.Actions.Count == 0))
        {
            table.Problems.Add(table.HeaderRow, "There are no actions.", "Give each type at least the action 'none'.");
            return;
        }

        foreach (var type in types.Values.ToList())
        {
            var typeRow = typeNames.RowOf(type.Name);
            if (type.Actions.Count == 0 && SumName.IsIn(type.Name))
            {
                types.Remove(type.Name);
                table.Problems.Doubt(typeRow, SumName.LeftOut(type.Name), SumName.IfLeftOutWrongly);
                continue;
            }

            types[type.Name] = WithNone(type, typeRow);
        }
    }

    private bool Fits(MaintenanceAction action, EquipmentType type)
    {
        if (type.Actions.Any(other => Names.Comparer.Equals(other.Name, action.Name)))
        {
            var cause = $"The type {Names.Quote(type.Name)} already has the action {Names.Quote(action.Name)}.";
            table.Refuse(cause, "Keep one row, or rename one.");
            return false;
        }

        if (type.Actions.Count == Limits.ActionsPerType)
        {
            var cause = $"The type {Names.Quote(type.Name)} is over the limit of {Limits.ActionsPerType} actions.";
            table.Refuse(cause, "Keep only the levels of maintenance that you would use.");
            return false;
        }

        if (SumRows.MayBeSumOf(action, type.Actions))
            table.Doubt(SumName.Read(action.Name), SumName.IfReadWrongly);
        return true;
    }

    private void WarnOfPercent(MaintenanceAction none) => table.Doubt(
        $"In percent, this multiplier is {none.Multiplier}: the failure rate would fall with no maintenance.",
        "Write 140 for a rise of 40%, or remove the unit from the heading.");

    /// <summary>A synonym stands for 'none' only in a type that lacks the word itself.</summary>
    private EquipmentType WithNone(EquipmentType type, Location typeRow)
    {
        const string None = MaintenanceAction.None;
        List<MaintenanceAction> actions = [.. type.Actions];
        var candidates = actions.FindAll(action => Names.Comparer.Equals(action.Name, None));
        if (candidates.Count == 0)
            candidates = actions.FindAll(action => Synonyms.Means(action.Name, None));
        if (candidates is [var none])
        {
            actions[actions.IndexOf(none)] = none with { Name = None };
            return type with { Actions = actions };
        }

        var subject = $"The type {Names.Quote(type.Name)}";
        var remedy = $"Give it exactly one in {table.HeaderRow.At(0)}, with the multiplier for no maintenance.";
        var fault = candidates.Count == 0 ? "no action called" : $"{candidates.Count} actions that mean";
        table.Problems.Add(typeRow, $"{subject} has {fault} '{None}'.", remedy);
        return type;
    }
}
