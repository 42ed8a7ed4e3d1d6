namespace GridMaint.Solvers;

/// <summary>A type's actions as plain arrays, for the inner loops.</summary>
internal sealed class ActionTable(EquipmentType type)
{
    public double[] Cost { get; } = [.. type.Actions.Select(action => action.Cost)];

    public double[] Multiplier { get; } = [.. type.Actions.Select(action => action.Multiplier)];

    /// <summary>The cheapest of the actions with the lowest multiplier.</summary>
    public byte MostReliable { get; } = FindMostReliable(type.Actions);

    public int Count => Cost.Length;

    private static byte FindMostReliable(IReadOnlyList<MaintenanceAction> actions)
    {
        byte best = 0;
        for (byte action = 1; action < actions.Count; action++)
        {
            var byMultiplier = actions[action].Multiplier.CompareTo(actions[best].Multiplier);
            if (byMultiplier < 0 || (byMultiplier == 0 && actions[action].Cost < actions[best].Cost))
                best = action;
        }

        return best;
    }
}
