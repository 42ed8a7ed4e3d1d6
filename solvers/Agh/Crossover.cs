namespace GridMaint.Solvers.Agh;

/// <summary>How a child takes its cells from two parents. Cells are in order of asset, then year.</summary>
public enum Crossover
{
    /// <summary>Those before a random cut from one parent, and the rest from the other.</summary>
    OnePoint,

    /// <summary>Each from either parent, by the toss of a coin.</summary>
    Uniform,
}
