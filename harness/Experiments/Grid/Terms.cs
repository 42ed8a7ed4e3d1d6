using GridMaint.Solvers;

namespace GridMaint.Experiments.Grid;

/// <summary>A problem in the making: each axis in turn sets its part.</summary>
internal sealed record Terms(Network Network, Discounting Discounting)
{
    public int Horizon { get; init; }

    public IReadOnlyList<double> FecLimits { get; init; } = [];

    public double InterestRate { get; init; }

    public Problem ToProblem() => new(Network, FecLimits, InterestRate, Discounting);
}
