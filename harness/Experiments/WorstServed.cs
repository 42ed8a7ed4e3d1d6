using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>What FEC, as a mean over all customers, hides: the interruptions of those who have most.</summary>
internal static class WorstServed
{
    /// <summary>For years 0 to the horizon, the interruptions in the worst section that has customers.</summary>
    public static double[] FecByYear(Network network, Plan plan)
    {
        var sections = SourceFirst(network);
        var rates = network.Assets.Select((asset, index) => InitialRate(asset, network.TypeOf(index))).ToArray();
        var worst = new double[plan.Horizon + 1];
        for (var year = 0; year <= plan.Horizon; year++)
        {
            var interruptions = sections.ToDictionary(section => section.Name, section => section.BaseFailureRate);
            foreach (var (index, asset) in network.Assets.Index())
            {
                rates[index] *= year == 0 ? 1 : network.TypeOf(index).Actions[plan[index, year]].Multiplier;
                interruptions[asset.Section] += rates[index];
            }

            // A customer is interrupted by every failure between the source and its own section.
            foreach (var section in sections.Where(section => section.Parent is not null))
                interruptions[section.Name] += interruptions[section.Parent!];
            worst[year] = sections.Where(section => section.Customers > 0).Max(section => interruptions[section.Name]);
        }

        return worst;
    }

    private static double InitialRate(Asset asset, EquipmentType type) =>
        (asset.FailureRate ?? type.FailureRate) * (type.Per is null ? 1 : asset.Quantity);

    /// <summary>Every section after its parent.</summary>
    private static List<Section> SourceFirst(Network network)
    {
        var children = network.Sections.ToLookup(section => section.Parent);
        var ordered = children[null].ToList();
        for (var next = 0; next < ordered.Count; next++)
            ordered.AddRange(children[ordered[next].Name]);
        return ordered;
    }
}
