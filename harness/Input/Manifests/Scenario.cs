using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>One point of a grid: a row of Table 2.</summary>
internal sealed class Scenario(NamedNetwork network, int horizon, double fecLimit, double interestRate, Discounting discounting)
{
    private readonly Lazy<Problem> problem = new(() => new Problem(network.Network, horizon, fecLimit, interestRate, discounting));

    public NamedNetwork Network => network;

    public int Horizon => horizon;

    public double FecLimit => fecLimit;

    public double InterestRate => interestRate;

    public Problem Problem => problem.Value;

    public ScenarioId Id => new(network.Name.ToUpperInvariant(), horizon, fecLimit, interestRate);

    /// <summary>Why no plan exists. The figure is rounded up, so that it works when pasted back as a limit.</summary>
    public string Unreachable => $"no plan keeps FEC within {fecLimit}; the lowest reachable FEC is {RoundUp(Problem.LowestReachableFec)}";

    public static double RoundUp(double fec) => Math.Ceiling((fec - (Problem.FecTolerance / 2)) * 1e6) / 1e6 + 0.0;

    public override string ToString() => $"{network.Name}, HP {horizon}, FEC {fecLimit:0.00##########}, {interestRate * 100:0.##########}%";
}

/// <summary>What matches a scenario with a published row. The network's name is in upper case.</summary>
internal readonly record struct ScenarioId(string Network, int Horizon, double FecLimit, double InterestRate);
