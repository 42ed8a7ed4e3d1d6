using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;

namespace GridMaint.Solvers.Tests.Support;

internal static class Heuristics
{
    /// <summary>Each plain solver in its default reading, and with all of its other readings.</summary>
    public static string[] Plain { get; } = ["agh-plain", "agh-other", "agh-random", "bps-plain", "bps-other"];

    public static string[] All { get; } = ["agh", "bps", .. Plain];

    public static ISolver Create(string name, long budget = 3_000_000_000) => name switch
    {
        "agh" => new AghSolver(new() { MaxEvaluations = budget }),
        "bps" => new BpsSolver(new() { MaxEvaluations = budget }),
        "agh-plain" => new PlainAghSolver(new() { MaxEvaluations = budget }),
        "bps-plain" => new PlainBpsSolver(new() { MaxEvaluations = budget }),
        "agh-other" => new PlainAghSolver(
            new() { MaxEvaluations = budget, Crossover = Crossover.Uniform, PairSearch = true, Repair = Repair.Horizon }),
        "agh-random" => new PlainAghSolver(new() { MaxEvaluations = budget, Repair = Repair.Random }),
        "bps-other" => new PlainBpsSolver(
            new() { MaxEvaluations = budget, PairMove = PairMove.Drawn, AnnealingValue = AnnealingValue.Percent }),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };
}
