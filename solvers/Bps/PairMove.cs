namespace GridMaint.Solvers.Bps;

/// <summary>Two readings of the annealing's first move set, which resembles the depth-first move.</summary>
public enum PairMove
{
    /// <summary>The best of all pairs of cells.</summary>
    All,

    /// <summary>One drawn cell with its best partner.</summary>
    Drawn,
}
