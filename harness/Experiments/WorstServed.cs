using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>What FEC, as a mean over all customers, hides: the interruptions of those who have most.</summary>
internal static class WorstServed
{
    /// <summary>For years 0 to the horizon, the interruptions in the worst section that has customers.</summary>
    public static double[] FecByYear(Network network, Plan plan)
    {
        var sections = SourceFirst(network);
        var places = sections.Index().ToDictionary(section => section.Item.Name, section => section.Index);
        var parents = sections.ConvertAll(section => section.Parent is null ? -1 : places[section.Parent]);
        var sectionOf = network.Assets.Select(asset => places[asset.Section]).ToArray();
        var rates = network.Assets.Select((_, asset) => network.InitialRate(asset)).ToArray();
        var worst = new double[plan.Horizon + 1];
        for (var year = 0; year <= plan.Horizon; year++)
        {
            var interruptions = sections.Select(section => section.BaseFailureRate).ToArray();
            for (var asset = 0; asset < rates.Length; asset++)
            {
                rates[asset] *= year == 0 ? 1 : network.TypeOf(asset).Actions[plan[asset, year]].Multiplier;
                interruptions[sectionOf[asset]] += rates[asset];
            }

            // A customer is interrupted by every failure between the source and its own section.
            for (var section = 0; section < sections.Count; section++)
                interruptions[section] += parents[section] < 0 ? 0 : interruptions[parents[section]];
            worst[year] = interruptions.Where((_, section) => sections[section].Customers > 0).Max();
        }

        return worst;
    }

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
