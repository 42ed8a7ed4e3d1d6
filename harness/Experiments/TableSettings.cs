using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>What the table can show of a heuristic's runs in a scenario.</summary>
internal enum TableColumn
{
    Best,
    Mean,
    Sd,
    Median,
    Worst,
    Gap,
    Seconds,
    MeanSd,

    /// <summary>Of its test against the table's first heuristic.</summary>
    P,
}

/// <param name="Formats">File endings.</param>
/// <param name="Decimals">That costs are rounded to. Null cuts them off as the paper does.</param>
/// <param name="Source">A line under each table.</param>
internal sealed record TableSettings(IReadOnlyList<string> Formats, int? Decimals, Prose? Source)
{
    /// <summary>In their order, or null for the usual ones.</summary>
    public IReadOnlyList<TableColumn>? Columns { get; init; }

    /// <summary>The only solvers shown, in their order, or null for all.</summary>
    public IReadOnlyList<SolverEntry>? Solvers { get; init; }
}
