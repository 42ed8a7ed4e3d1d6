using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>Turns a figure into a file's bytes.</summary>
internal static class FigureExport
{
    // The signature and the header chunk, after which any other chunk may go.
    private const int PngHeaderBytes = 33;
    private const double MostPixels = 1e8;

    // Plots rendered at once can corrupt ScottPlot's font cache.
    private static readonly Lock OneAtATime = new();

    public static byte[] Png(Figure figure, int dpi)
    {
        lock (OneAtATime)
        {
            var drawing = figure.Draw();
            var scale = (float)Math.Min(dpi / 96.0, Math.Sqrt(MostPixels / (drawing.Width * drawing.Height)));
            using var bitmap = new SKBitmap((int)Math.Round(drawing.Width * scale), (int)Math.Round(drawing.Height * scale), isOpaque: true);
            using var canvas = new SKCanvas(bitmap);
            canvas.Scale(scale);
            Render(drawing, canvas);

            // Trying every filter on every row takes twice as long, and flat colours gain little from it.
            using var pixels = bitmap.PeekPixels();
            using var encoded = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 6)) ?? throw new InvalidOperationException("the picture could not be encoded");
            return [.. encoded.Span[..PngHeaderBytes], .. ResolutionChunk(scale * 96), .. encoded.Span[PngHeaderBytes..]];
        }
    }

    public static byte[] Svg(Figure figure)
    {
        lock (OneAtATime)
        {
            var drawing = figure.Draw();
            using var stream = new MemoryStream();
            using (var canvas = SKSvgCanvas.Create(SKRect.Create(drawing.Width, drawing.Height), stream))
                Render(drawing, canvas);

            stream.Position = 0;
            var svg = XElement.Load(stream);
            svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {drawing.Width} {drawing.Height}"));
            svg.SetAttributeValue("text-rendering", "geometricPrecision");
            foreach (var text in svg.Descendants(svg.Name.Namespace + "text"))
                MakePortable(text);
            return Encoding.UTF8.GetBytes($"{svg}\n");
        }
    }

    /// <summary>
    /// Skia places each letter, in a list whose trailing comma strict viewers reject. One position and a length
    /// leave the text editable, and keep it in its room whatever font the viewer has.
    /// </summary>
    private static void MakePortable(XElement text)
    {
        text.Value = text.Value.Trim();
        var isBold = text.Attribute("font-weight") is not null;
        text.SetAttributeValue("textLength", MathF.Round(Typography.Width(text.Value, (float)text.Attribute("font-size")!, isBold), 2));
        text.SetAttributeValue("lengthAdjust", "spacingAndGlyphs");
        text.SetAttributeValue("font-family", $"{Typography.Family}, Arial, Helvetica, sans-serif");
        foreach (var position in text.Attributes().Where(attribute => attribute.Name.LocalName is "x" or "y"))
            position.Value = position.Value.Split(',')[0];
    }

    private static void Render(Drawing drawing, SKCanvas canvas)
    {
        using var paper = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(-1, -1, drawing.Width + 2, drawing.Height + 2, paper);
        foreach (var panel in drawing.Panels)
        {
            foreach (var layer in panel.Layers)
            {
                var state = canvas.Save();
                canvas.Translate(panel.Left, panel.Top);
                layer.Render(canvas, new ScottPlot.PixelRect(0, panel.Width, panel.Height, 0));
                canvas.RestoreToCount(state);
                layer.Dispose();
            }
        }
    }

    /// <summary>PNG's pHYs chunk, which Skia leaves out. With it, Word and LaTeX place the picture at its true size.</summary>
    private static byte[] ResolutionChunk(double dpi)
    {
        byte[] chunk = [0, 0, 0, 9, .. "pHYs"u8, .. new byte[8], 1, .. new byte[4]];
        var pixelsPerMetre = (uint)Math.Round(dpi / 0.0254);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(8), pixelsPerMetre);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(12), pixelsPerMetre);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(17), Crc32.HashToUInt32(chunk.AsSpan(4, 13)));
        return chunk;
    }
}
