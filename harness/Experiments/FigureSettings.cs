using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>What a boxplot may show beside its boxes.</summary>
internal enum BoxplotMark
{
    Runs,
    Optimum,
    Published,
}

internal sealed record FigureSettings
{
    /// <summary>The kinds of figure asked for, or null for the default set.</summary>
    public IReadOnlyList<string>? Draw { get; init; }

    /// <summary>File endings.</summary>
    public required IReadOnlyList<string> Formats { get; init; }

    public required Language Language { get; init; }

    /// <summary>False leaves title and footnote to the document that takes the figure.</summary>
    public required bool HasCaptions { get; init; }

    /// <summary>A table is only as wide as its text.</summary>
    public required double WidthCm { get; init; }

    /// <summary>Figures that list rows grow past it.</summary>
    public required double HeightCm { get; init; }

    /// <summary>Whether the manifest sets a size, of the figures or of their text, as for a document.</summary>
    public required bool IsSized { get; init; }

    /// <summary>Of PNG files.</summary>
    public required int Dpi { get; init; }

    /// <summary>The scenarios shown side by side, each also with its best plan.</summary>
    public IReadOnlyList<Scenario> Highlight { get; init; } = [];

    /// <summary>The only scenarios that figures show, or null for all.</summary>
    public required IReadOnlySet<Scenario>? Where { get; init; }

    /// <summary>The only solvers that charts show, in their order, or null for all.</summary>
    public required IReadOnlyList<SolverEntry>? Solvers { get; init; }

    /// <summary>As #RRGGBB, by a solver's label or its sweep's.</summary>
    public required IReadOnlyDictionary<string, string> Colors { get; init; }

    public required bool IsGreyscale { get; init; }

    /// <summary>Null for the built-in font.</summary>
    public required FontChoice? Font { get; init; }

    /// <summary>Of all text, in points. Null for the usual sizes.</summary>
    public required double? FontSize { get; init; }

    /// <summary>Null for those that suit each boxplot.</summary>
    public required IReadOnlyList<BoxplotMark>? Marks { get; init; }

    /// <summary>A line under every figure, even one without captions.</summary>
    public required Prose? Source { get; init; }

    public IReadOnlyList<CustomFigure> Custom { get; init; } = [];

    public IEnumerable<FigureSettings> WithCustomStyles => Custom.Select(figure => figure.Style).Prepend(this);

    public bool Shows(Scenario scenario) => Where?.Contains(scenario) ?? true;
}
