namespace GridMaint.Solvers.Tests.Support;

/// <summary>Gives the listed draws in turn, and throws if one is out of range or there are no more.</summary>
internal sealed class ScriptedRandom(params double[] draws) : Random
{
    private readonly Queue<double> left = new(draws);

    /// <summary>How many outcomes each whole draw was asked to choose among.</summary>
    public List<int> Choices { get; } = [];

    public override int Next(int maxValue)
    {
        Choices.Add(maxValue);
        var draw = (int)left.Dequeue();
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(draw, Math.Max(1, maxValue));
        return draw;
    }

    public override double NextDouble() => left.Dequeue();
}
