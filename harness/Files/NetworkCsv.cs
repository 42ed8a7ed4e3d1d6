using GridMaint.Solvers;

namespace GridMaint.Files;

/// <summary>One of a network's four files.</summary>
internal sealed record NetworkTable(string FileName, object?[] Header, IEnumerable<object?[]> Rows);

/// <summary>A network as the four files that would read back as the same one.</summary>
internal static class NetworkCsv
{
    public static IEnumerable<NetworkTable> TablesOf(Network network)
    {
        var hasQuantities = network.Types.Any(type => type.Per is not null);
        object?[] WithLast(object?[] cells, object? last) => hasQuantities ? [.. cells, last] : cells;

        yield return new(
            "types.csv",
            WithLast(["type", "corrective_cost", "failure_rate"], "per"),
            network.Types.Select(type => WithLast([type.Name, type.CorrectiveCost, type.FailureRate], type.Per)));
        yield return new(
            "actions.csv",
            ["type", "action", "cost", "multiplier"],
            from type in network.Types
            from action in type.Actions
            select new object?[] { type.Name, action.Name, action.Cost, action.Multiplier });
        yield return new(
            "sections.csv",
            ["section", "parent", "customers", "base_failure_rate"],
            from section in network.Sections
            select new object?[] { section.Name, section.Parent, section.Customers, section.BaseFailureRate });
        yield return new(
            "equipment.csv",
            WithLast(["id", "section", "type", "failure_rate"], "quantity"),
            from asset in network.Assets.Index()
            let quantity = network.TypeOf(asset.Index).Per is null ? (double?)null : asset.Item.Quantity
            select WithLast([asset.Item.Id, asset.Item.Section, asset.Item.Type, asset.Item.FailureRate], quantity));
    }
}
