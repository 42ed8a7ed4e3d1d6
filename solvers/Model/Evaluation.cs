namespace GridMaint.Solvers;

/// <summary>A plan priced in full. Each list is indexed by year, 0 to the horizon; year 0 costs nothing.</summary>
public sealed class Evaluation
{
    internal Evaluation(double cost, double[] fec, double[] preventiveCost, double[] correctiveCost, bool isFeasible)
    {
        Cost = cost;
        Fec = fec;
        PreventiveCost = preventiveCost;
        CorrectiveCost = correctiveCost;
        IsFeasible = isFeasible;
    }

    /// <summary>The present cost (Eq. 5).</summary>
    public double Cost { get; }

    public IReadOnlyList<double> Fec { get; }

    /// <summary>The cost of each year's actions, undiscounted.</summary>
    public IReadOnlyList<double> PreventiveCost { get; }

    /// <summary>The expected cost of each year's failures, undiscounted.</summary>
    public IReadOnlyList<double> CorrectiveCost { get; }

    /// <summary>Whether FEC keeps to its limit in every year from 1 (Eq. 6).</summary>
    public bool IsFeasible { get; }

    /// <summary>The highest FEC in years 1 to the horizon.</summary>
    public double MaxFec => Fec.Skip(1).Max();
}
