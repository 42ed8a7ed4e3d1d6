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
/// <param name="IsOutdated">
/// Whether a value was written for solvers or grids that a later manifest has replaced.
/// </param>
internal sealed record References(
    IReadOnlyList<SolverEntry> Solvers,
    IReadOnlyList<Scenario> Scenarios,
    bool AreComplete,
    Func<Value, bool> IsOutdated)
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
        var chosen = IsOutdated(label) ? Names.Match(text.Text, Labels) : text.Choice(Labels);
        return chosen is null ? null : new Contender(chosen, [.. Solvers.Where(solver => solver.AnswersTo(chosen))]);
    }

    /// <summary>
    /// The scenarios that match a filter. It has a grid's keys, and one that is left out matches all.
    /// </summary>
    public IReadOnlyList<Scenario> Matching(Value? value)
    {
        if (value is null || Fields.Of(value, Keys.All) is not { } fields || !AreComplete)
            return Scenarios;

        var problemsBefore = value.Problems.Count;
        var filter = new ScenarioFilter { Networks = fields[Keys.Network]?.Items().Select(NetworkName).ToHashSet() };
        if (fields[Keys.Assets!] is { } sizes)
            filter.Sizes = [.. AxisReader.ReadNumbers(sizes, ScenarioFilter.Size)];
        foreach (var (axis, key) in Keys.ByAxis)
        {
            if (fields[key] is { } wanted)
                filter.Values[axis] = AxisReader.Read(axis, wanted);
        }

        var matching = Scenarios.Where(filter.Matches).ToList();
        if (matching.Count == 0 && value.Problems.Count == problemsBefore && !IsOutdated(value))
        {
            value.Refuse(
                $"No scenario of the grids matches this {value.Key}.",
                "Use values that the grids have, or remove it.");
        }

        return matching;
    }

    private string NetworkName(Value item)
    {
        if (item.Scalar() is not { } text)
            return "";
        return (IsOutdated(item) ? Names.Match(text.Text, NetworkNames) : text.Choice(NetworkNames)) ?? "";
    }
}
