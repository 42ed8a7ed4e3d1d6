using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

internal static class SvgFile
{
    public static byte[] Of(Recording recording, Typefaces fonts)
    {
        var size = recording.Size;
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(size), stream))
            canvas.DrawPicture(recording.Picture);

        stream.Position = 0;
        var svg = XElement.Load(stream);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {size.Width} {size.Height}"));
        svg.SetAttributeValue("text-rendering", "geometricPrecision");
        svg.Descendants().Where(IsInvisible).Remove();
        foreach (var text in svg.Descendants(svg.Name.Namespace + "text"))
            MakePortable(text, fonts);
        return Encoding.UTF8.GetBytes($"{svg}\n");
    }

    // ScottPlot draws a transparent box behind and around each label.
    private static bool IsInvisible(XElement shape) =>
        shape.Attribute("fill-opacity")?.Value == "0" || shape.Attribute("stroke-opacity")?.Value == "0";

    /// <summary>
    /// Skia places each letter, in a list whose trailing comma strict viewers reject. One position and a length
    /// leave the text editable, and keep it in its room whatever font the viewer has.
    /// </summary>
    private static void MakePortable(XElement text, Typefaces fonts)
    {
        foreach (var position in text.Attributes().Where(attribute => attribute.Name.LocalName is "x" or "y"))
            position.Value = position.Value.Split(',')[0];
        text.SetAttributeValue("font-family", fonts.CssFamilies);

        var drawn = text.Value.Trim();
        var isBold = text.Attribute("font-weight") is not null;
        var width = new TextStyle(fonts, (float)text.Attribute("font-size")!, isBold).Width(drawn);
        text.Value = fonts.Restore(drawn);
        if (text.Value == drawn)
        {
            text.SetAttributeValue("textLength", MathF.Round(width, 2));
            text.SetAttributeValue("lengthAdjust", "spacingAndGlyphs");
        }
        else
        {
            // Letters are narrower than their codes, so they go in the middle of the room that those took.
            text.SetAttributeValue("x", (float)text.Attribute("x")! + (width / 2));
            text.SetAttributeValue("text-anchor", "middle");
        }
    }
}
