using GridMaint.Solvers;

namespace GridMaint.Reporting;

/// <summary>A cell of a plan whose action is not <c>none</c>.</summary>
internal readonly record struct Work(Asset Asset, int Year, MaintenanceAction Action)
{
    /// <summary>By asset, then year.</summary>
    public static IEnumerable<Work> Of(Network network, Plan plan)
    {
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            for (var year = 1; year <= plan.Horizon; year++)
            {
                if (plan[asset, year] != 0)
                    yield return new Work(network.Assets[asset], year, network.TypeOf(asset).Actions[plan[asset, year]]);
            }
        }
    }
}
