using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Resolves the parts of a manifest that point at its own solvers and scenarios.</summary>
internal sealed record References(IReadOnlyList<SolverEntry> Solvers, IReadOnlyList<Scenario> Scenarios, bool AreComplete)
{
    public SolverEntry? Solver(Value? label) =>
        AreComplete && label is not null && (label with { Key = "solver label" }).Choice([.. Solvers.Select(solver => solver.Label)]) is { } chosen
            ? Solvers.First(solver => solver.Label == chosen)
            : null;

    /// <summary>The scenarios that match a filter. It has a grid's keys, and one that is left out matches all.</summary>
    public IReadOnlyList<Scenario> Matching(Value? filter)
    {
        if (filter?.Fields(Keys.Grid) is not { } fields || !AreComplete)
            return Scenarios;

        var before = filter.Problems.Count;
        string[] known = [.. Scenarios.Select(scenario => scenario.Network.Name).Distinct()];
        var networks = fields["network"]?.Items().Select(name => name.Choice(known)).ToHashSet();
        HashSet<double>? Wanted(string key, Func<Value, List<double>> read) => fields[key] is { } axis ? [.. read(axis)] : null;
        var (horizons, limits, rates) = (Wanted("horizon", Axis.Horizons), Wanted("fec_limit", Axis.FecLimits), Wanted("interest_rate", Axis.InterestRates));

        var matching = Scenarios.Where(scenario =>
            networks?.Contains(scenario.Network.Name) != false && horizons?.Contains(scenario.Horizon) != false
            && limits?.Contains(scenario.FecLimit) != false && rates?.Contains(scenario.InterestRate) != false).ToList();
        if (matching.Count == 0 && filter.Problems.Count == before)
            filter.Refuse($"No scenario of the grids matches this {filter.Key}.", "Use values that the grids have, or remove it.");
        return matching;
    }
}
