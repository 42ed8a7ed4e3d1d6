namespace GridMaint.Experiments;

internal sealed record FigureSettings
{
    /// <summary>The kinds of figure asked for, or null for the default set.</summary>
    public required IReadOnlyList<string>? Draw { get; init; }

    /// <summary>File endings.</summary>
    public required IReadOnlyList<string> Formats { get; init; }

    public required Language Language { get; init; }

    /// <summary>False leaves title and footnote to the document that takes the figure.</summary>
    public required bool HasCaptions { get; init; }

    /// <summary>Of every figure but the tables, which are as wide as their text.</summary>
    public required double WidthCm { get; init; }

    /// <summary>Figures that list rows grow past it.</summary>
    public required double HeightCm { get; init; }

    /// <summary>Of PNG files.</summary>
    public required int Dpi { get; init; }

    /// <summary>The scenarios shown side by side, each also with its best plan.</summary>
    public required IReadOnlyList<Scenario> Highlight { get; init; }
}
