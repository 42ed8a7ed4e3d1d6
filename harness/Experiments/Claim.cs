using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>A label as a claim names it: one solver, or all the variants of a sweep.</summary>
internal sealed record Contender(string Label, IReadOnlyList<SolverEntry> Variants);

/// <summary>
/// A statement to test: over some scenarios, the first solver is better than the second, or the two tie.
/// </summary>
internal sealed record Claim(
    Prose Text, Contender First, Contender Second, bool IsTie, IReadOnlyList<Scenario> Scenarios);
