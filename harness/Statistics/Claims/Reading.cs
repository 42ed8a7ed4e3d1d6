using GridMaint.Experiments.Solvers;

namespace GridMaint.Statistics.Claims;

/// <summary>Something that the readings of a claim may differ in.</summary>
/// <param name="Solver">The label whose parameter it is; null for the networks' layout.</param>
/// <param name="Key">The manifest key.</param>
internal sealed record OpenChoice(string? Solver, string Key)
{
    public static OpenChoice Layout { get; } = new(null, "layout");

    public override string ToString() => Solver is null ? Key : $"{Solver}.{Key}";
}

/// <summary>
/// One way to settle what a claim leaves open: a variant of each solver, and a layout of the networks.
/// </summary>
internal sealed record Reading(SolverEntry First, SolverEntry Second, string? Layout)
{
    public IEnumerable<(OpenChoice Choice, object Value)> Choices =>
        ChoicesOf(First).Concat(ChoicesOf(Second)).Append((OpenChoice.Layout, Layout ?? "default"));

    private static IEnumerable<(OpenChoice, object)> ChoicesOf(SolverEntry solver) =>
        solver.Sweep.Select(swept => (new OpenChoice(solver.Family, swept.Key), swept.Value));
}
