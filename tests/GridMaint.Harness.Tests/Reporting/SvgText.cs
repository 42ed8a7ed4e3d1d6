using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using SkiaSharp;

namespace GridMaint.Tests.Reporting;

/// <summary>A text of an SVG figure: where its letters end up, in pixels, and its size in points.</summary>
internal sealed record SvgText(string Text, SKRect Box, double Points)
{
    // Of a Latin font's letters, as shares of its size.
    private const float Ascent = 0.7f;
    private const float Descent = 0.2f;

    public static List<SvgText> AllOf(XElement svg) =>
        [.. svg.Descendants(svg.Name.Namespace + "text").Where(text => text.Value.Length > 0).Select(Of)];

    /// <summary>Texts that overlap another or leave the figure.</summary>
    public static IEnumerable<string> Faults(XElement svg)
    {
        var page = SKRect.Create((float)svg.Attribute("width"), (float)svg.Attribute("height"));
        var texts = AllOf(svg);
        var outside = texts.Where(text => !page.Contains(text.Box)).Select(text => $"'{text.Text}' is cut off");
        var overlaps = from first in texts.Index()
                       from second in texts.Skip(first.Index + 1)
                       where first.Item.Box.IntersectsWith(second.Box)
                       select $"'{first.Item.Text}' overlaps '{second.Text}'";
        return outside.Concat(overlaps);
    }

    private static SvgText Of(XElement text)
    {
        var size = (float)text.Attribute("font-size");
        var baseline = new Vector2((float)text.Attribute("x"), (float)text.Attribute("y"));
        var transform = TransformOf((string)text.Attribute("transform") ?? "");
        var corner = Vector2.Transform(baseline + new Vector2(0, -Ascent * size), transform);
        var opposite = Vector2.Transform(baseline + new Vector2((float)text.Attribute("textLength"), Descent * size), transform);
        var pixels = size * Math.Sqrt(transform.GetDeterminant());
        return new SvgText(text.Value, new SKRect(corner.X, corner.Y, opposite.X, opposite.Y).Standardized, pixels * 72 / 96);
    }

    private static Matrix3x2 TransformOf(string written)
    {
        var words = written.Split(['(', ' ', ')'], StringSplitOptions.RemoveEmptyEntries);
        var numbers = words.Skip(1).Select(word => float.Parse(word, CultureInfo.InvariantCulture)).ToArray();
        return words.FirstOrDefault() switch
        {
            null => Matrix3x2.Identity,
            "translate" => Matrix3x2.CreateTranslation(numbers[0], numbers[1]),
            "scale" => Matrix3x2.CreateScale(numbers[0], numbers[1]),
            _ => new Matrix3x2(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]),
        };
    }
}
