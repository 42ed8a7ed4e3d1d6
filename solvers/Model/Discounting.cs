namespace GridMaint.Solvers;

public enum Discounting
{
    /// <summary>Year 1 is not discounted, as in the paper's Table 2.</summary>
    StartOfYear,

    /// <summary>Year 1 is discounted once, as Eq. 7 is printed.</summary>
    EndOfYear,
}
