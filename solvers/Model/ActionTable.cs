namespace GridMaint.Solvers;

/// <summary>A type's actions as plain arrays, for the inner loops.</summary>
internal sealed class ActionTable(EquipmentType type)
{
    public double[] Cost { get; } = [.. type.Actions.Select(action => action.Cost)];

    public double[] Multiplier { get; } = [.. type.Actions.Select(action => action.Multiplier)];

    /// <summary>The cheapest of the actions with the lowest multiplier.</summary>
    public byte MostReliable { get; } = (byte)type.Actions.Index().MinBy(action => (action.Item.Multiplier, action.Item.Cost)).Index;

    public int Count => Cost.Length;
}
