using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Resolves the parts of a manifest that point at its own solvers and scenarios.</summary>
/// <param name="Solvers">As they were read.</param>
/// <param name="Scenarios">As they were read.</param>
/// <param name="AreComplete">False if either list had errors, so that every reference would be one more.</param>
internal sealed record References(
    IReadOnlyList<SolverEntry> Solvers, IReadOnlyList<Scenario> Scenarios, bool AreComplete)
{
    private static readonly GridKeys Keys = GridKeys.OfFilter;

    public IReadOnlyList<string> Labels { get; } =
        [.. Solvers.SelectMany(solver => solver.Labels).Distinct()];

    public IReadOnlyList<string> NetworkNames { get; } =
        [.. Scenarios.SelectMany(row => row.Network.Names).Distinct()];

    /// <summary>Null if the label names no solver.</summary>
    public Contender? Contender(Value? label)
    {
        if (!AreComplete || label?.Called("solver label").Scalar() is not { } text)
            return null;
        var chosen = text.Choice(Labels);
        return chosen is null ? null : new Contender(chosen, [.. Solvers.Where(solver => solver.AnswersTo(chosen))]);
    }

    /// <summary>Those of a list of labels, in its order. Null if there is no list.</summary>
    public List<SolverEntry>? SolversNamed(Value? labels) =>
        labels?.Items().SelectMany(label => Contender(label)?.Variants ?? []).Distinct().ToList();

    /// <summary>The scenarios that match a filter, which is refused if there are none.</summary>
    public IReadOnlyList<Scenario> Matching(Value? filter)
    {
        if (filter is null)
            return Scenarios;

        var problemsBefore = filter.Problems.Count;
        var matching = Select(filter);
        if (AreComplete && matching.Count == 0 && filter.Problems.Count == problemsBefore)
        {
            filter.Refuse(
                $"No scenario of the grids matches this {filter.Key}.",
                "Use values that the grids have, or remove it.");
        }

        return matching;
    }

    /// <summary>The scenarios that match any of a list of filters, in the order of the grids.</summary>
    public IReadOnlyList<Scenario> MatchingAny(Value? filters) =>
        filters is null ? Scenarios : [.. Scenarios.Intersect(filters.Items().SelectMany(Matching))];

    /// <summary>A filter has a grid's keys, and a key that is left out matches all scenarios.</summary>
    public IReadOnlyList<Scenario> Select(Value value)
    {
        if (Fields.Of(value, Keys.All) is not { } fields || !AreComplete)
            return Scenarios;

        var filter = new ScenarioFilter { Networks = fields[Keys.Network]?.Items().Select(NetworkName).ToHashSet() };
        if (fields[Keys.Assets!] is { } sizes)
            filter.Sizes = [.. AxisReader.ReadNumbers(sizes, ScenarioFilter.Size)];
        foreach (var (axis, key) in Keys.ByAxis)
        {
            if (fields[key] is { } wanted)
                filter.Values[axis] = AxisReader.Read(axis, wanted);
        }

        return [.. Scenarios.Where(filter.Matches)];
    }

    private string NetworkName(Value item) => item.Scalar()?.Choice(NetworkNames) ?? "";
}
