using System.Text;
using System.Xml.Linq;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics;

namespace GridMaint.Tests.Reporting;

/// <summary>Draws a summary's figures in memory.</summary>
internal static class Drawn
{
    public static List<XElement> Of(ExperimentSummary summary, string kind) =>
        new FigureData(summary).FiguresOf(FigureKinds.All.Single(each => each.Name == kind)).ConvertAll(Svg);

    public static List<string> Texts(XElement svg) => SvgText.AllOf(svg).ConvertAll(text => text.Text);

    private static XElement Svg(Figure figure) => XElement.Parse(Encoding.UTF8.GetString(Renderer.Draw(figure, ["svg"]).Files["svg"]));
}
