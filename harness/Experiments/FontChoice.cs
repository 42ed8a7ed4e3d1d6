namespace GridMaint.Experiments;

/// <summary>The font that a manifest asks for. Whether the machine has it is found out later.</summary>
/// <param name="Families">The first that is installed is used. Empty where there is a file.</param>
/// <param name="File">The full path of a font file.</param>
/// <param name="WrittenAt">The manifest's file and line.</param>
internal sealed record FontChoice(IReadOnlyList<string> Families, string? File, string WrittenAt);
