using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting.Figures;

/// <summary>A figure that is laid out only when it is drawn.</summary>
/// <param name="Data">What it is made from, which has its style.</param>
/// <param name="Name">Of its file, without the ending.</param>
/// <param name="Title">Also its alternative text on the page.</param>
/// <param name="Note">How to read it.</param>
/// <param name="LayOut">Builds what stands between the two.</param>
internal sealed record Figure(FigureData Data, string Name, string Title, string Note, Func<Body> LayOut)
{
    /// <summary>As figures.draw names it.</summary>
    public string Kind { get; init; } = "";

    /// <summary>What the page says under it, for its author to check.</summary>
    public string? Remark { get; init; }

    /// <summary>The page shows tables as text instead.</summary>
    public bool IsTable { get; init; }
}
