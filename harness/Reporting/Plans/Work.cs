using GridMaint.Solvers;

namespace GridMaint.Reporting.Plans;

/// <summary>A cell of a plan whose action is not <c>none</c>.</summary>
internal sealed record Work(Asset Asset, EquipmentType Type, int Year, MaintenanceAction Action)
{
    /// <summary>In the type's unit. An asset of a type that has none counts as one.</summary>
    public double Quantity => Type.Per is null ? 1 : Asset.Quantity;

    /// <summary>Undiscounted.</summary>
    public double Cost => Quantity * Action.Cost;

    /// <summary>By asset, then year.</summary>
    public static IEnumerable<Work> Of(Network network, Plan plan)
    {
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            var type = network.TypeOf(asset);
            for (var year = 1; year <= plan.Horizon; year++)
            {
                if (plan[asset, year] != 0)
                    yield return new Work(network.Assets[asset], type, year, type.Actions[plan[asset, year]]);
            }
        }
    }
}
