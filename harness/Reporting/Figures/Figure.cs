using ScottPlot;

namespace GridMaint.Reporting.Figures;

/// <summary>Plots drawn over each other in one place on a figure.</summary>
internal sealed record Panel(float Left, float Top, float Width, float Height, Plot[] Layers);

/// <summary>A figure laid out, in pixels of 1/96 inch.</summary>
internal sealed record Drawing(float Width, float Height, IReadOnlyList<Panel> Panels);

/// <summary>A figure that is laid out only when it is exported.</summary>
/// <param name="Name">Of its file, without the ending.</param>
/// <param name="Title">Also its alternative text on the page.</param>
/// <param name="Draw">Lays it out afresh.</param>
internal sealed record Figure(string Name, string Title, Func<Drawing> Draw);
