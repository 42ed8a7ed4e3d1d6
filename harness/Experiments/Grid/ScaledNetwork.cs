using GridMaint.Solvers;

namespace GridMaint.Experiments.Grid;

internal static class ScaledNetwork
{
    public static Network FailureCosts(Network network, double factor)
    {
        var types = network.Types.Select(type => type with { CorrectiveCost = factor * type.CorrectiveCost });
        return new Network(types, network.Sections, network.Assets);
    }

    public static Network MaintenanceCosts(Network network, double factor)
    {
        MaintenanceAction Scaled(MaintenanceAction action) => action with { Cost = factor * action.Cost };
        var types = network.Types.Select(type => type with { Actions = [.. type.Actions.Select(Scaled)] });
        return new Network(types, network.Sections, network.Assets);
    }

    public static Network FailureRates(Network network, double factor) => new(
        network.Types.Select(type => type with { FailureRate = factor * type.FailureRate }),
        network.Sections.Select(section => section with { BaseFailureRate = factor * section.BaseFailureRate }),
        network.Assets.Select(asset => asset with { FailureRate = factor * asset.FailureRate }));
}
