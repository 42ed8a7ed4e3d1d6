namespace GridMaint.Experiments;

/// <param name="Formats">File endings.</param>
/// <param name="Decimals">That costs are rounded to. Null cuts them off as the paper does.</param>
/// <param name="Source">A line under each table.</param>
internal sealed record TableSettings(IReadOnlyList<string> Formats, int? Decimals, Prose? Source);
