using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>What a figure holds between its title and its note.</summary>
/// <param name="Draw">Fills the area that it is given.</param>
internal sealed record Body(Action<Surface, SKRect> Draw)
{
    public IReadOnlyList<LegendEntry> Legend { get; init; } = [];

    /// <summary>The figure keeps the manifest's height unless its body needs more.</summary>
    public float LeastHeight { get; init; }

    /// <summary>For a body that is as large as its text, whatever the manifest says.</summary>
    public SKSize? OwnSize { get; init; }
}
