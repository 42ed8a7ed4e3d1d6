namespace GridMaint.Solvers.Bps;

/// <summary>What val() stands for in Eq. 8.</summary>
public enum AnnealingValue
{
    /// <summary>The cost as it is, so that the temperature is in the network's unit of money.</summary>
    Cost,

    /// <summary>The cost in percent of the annealing's first cost, which is the same in any currency.</summary>
    Percent,
}
