using GridMaint.Solvers;

namespace GridMaint.Experiments.Grid;

/// <summary>What a problem is built from. Each axis in turn sets its part.</summary>
internal sealed record ProblemInputs(Network Network, Discounting Discounting)
{
    public int Horizon { get; init; }

    public IReadOnlyList<double> FecLimits { get; init; } = [];

    public double InterestRate { get; init; }

    public Problem ToProblem() => new(Network, FecLimits, InterestRate, Discounting);
}
