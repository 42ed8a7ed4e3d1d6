namespace GridMaint.Experiments;

/// <summary>What a study's author wants every reader to know.</summary>
/// <param name="Text">Holds for any of its results.</param>
/// <param name="OnPublished">Shown only where published costs are compared.</param>
/// <param name="IsOnFigures">Whether the text also ends every figure's note.</param>
internal sealed record Caveat(Prose Text, Prose? OnPublished, bool IsOnFigures);
