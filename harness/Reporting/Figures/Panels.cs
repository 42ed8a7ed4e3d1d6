using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting.Figures;

/// <summary>Sets small charts side by side, in as few and as even lines as the figure's width allows.</summary>
internal static class Panels
{
    private const int MostAcross = 3;
    private const float NarrowestChart = 170;
    private const float ChartHeight = 135;

    /// <param name="data">Gives the width.</param>
    /// <param name="charts">In reading order.</param>
    /// <param name="sideLabel">Of the upright axis, if it is the same in all.</param>
    public static Body Of(FigureData data, IEnumerable<Chart> charts, string sideLabel = "")
    {
        var fitting = Math.Clamp((int)(data.Width / NarrowestChart), 1, MostAcross);
        return new ChartGrid([.. charts], fitting) { SideLabel = sideLabel }.ToBody(ChartHeight);
    }
}
