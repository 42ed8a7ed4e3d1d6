using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting.Figures;

/// <summary>Sets small charts side by side, in as few and as even lines as the figure's width allows.</summary>
internal static class Panels
{
    private const int MostAcross = 3;
    private const float NarrowestChart = 170;
    private const float ChartHeight = 170;

    /// <param name="data">Gives the width.</param>
    /// <param name="items">One for each chart.</param>
    /// <param name="chartOf">Is told whether the chart is the first in its line.</param>
    public static Body Of<T>(FigureData data, IReadOnlyList<T> items, Func<T, bool, Chart> chartOf)
    {
        var fitting = Math.Clamp((int)(data.Width / NarrowestChart), 1, MostAcross);
        var down = (items.Count + fitting - 1) / fitting;
        var across = (items.Count + down - 1) / down;
        var charts = items.Select((item, index) => chartOf(item, index % across == 0));
        return Body.Grid([.. charts], across) with { LeastHeight = down * ChartHeight };
    }
}
