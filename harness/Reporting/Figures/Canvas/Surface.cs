using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>Draws what has no axes: titles, notes and tables. Pixels count from the top left.</summary>
internal sealed class Surface(SKCanvas canvas, FigureStyle figureStyle)
{
    // Of Liberation Sans, as a share of its size.
    private const float CapitalHeight = 0.69f;

    public SKCanvas Canvas => canvas;

    public FigureStyle Style => figureStyle;

    /// <summary>Writes a line whose capitals are centred on <paramref name="middle"/>, bold or not.</summary>
    public void Write(string text, float x, float middle, TextStyle style, SKTextAlign align = SKTextAlign.Left)
    {
        using var font = style.NewFont(text);
        using var ink = new SKPaint { Color = Style.Printed(style.Color).ToSKColor(), IsAntialias = true };
        if (style.IsBold && !font.Typeface.IsBold)
        {
            // A font file has only one face, so bold is made by outlining its letters.
            ink.Style = SKPaintStyle.StrokeAndFill;
            ink.StrokeWidth = style.Size / 25;
        }

        var baseline = middle + (CapitalHeight * style.Size / 2);
        canvas.DrawText(style.Fonts.Spell(text, font.Typeface), x, baseline, align, font, ink);
    }

    public void Write(List<string> lines, float x, float top, TextStyle style, SKTextAlign align = SKTextAlign.Left)
    {
        foreach (var (index, line) in lines.Index())
            Write(line, x, top + ((index + 0.5f) * style.LineHeight), style, align);
    }

    public void Fill(SKRect area, Color color)
    {
        using var paint = new SKPaint { Color = Style.Printed(color).ToSKColor(), IsAntialias = true };
        canvas.DrawRect(area, paint);
    }

    /// <summary>Writes lines that read upwards, centred on <paramref name="middle"/>.</summary>
    public void WriteUpwards(List<string> lines, float left, float middle, TextStyle style)
    {
        var before = canvas.Save();
        canvas.Translate(left, middle);
        canvas.RotateDegrees(-90);
        Write(lines, 0, 0, style, SKTextAlign.Center);
        canvas.RestoreToCount(before);
    }

    /// <summary>Draws nothing with a pen that has no line.</summary>
    public void Line(Pen pen, SKPoint from, SKPoint to)
    {
        if (pen.Dash is not { } dashes)
            return;
        using var paint = Chart.NewPaint();
        var line = new LineStyle { Color = Style.Printed(pen.Color), Width = pen.LineWidth, Pattern = dashes };
        ScottPlot.Drawing.DrawLine(canvas, paint, new Pixel(from.X, from.Y), new Pixel(to.X, to.Y), line);
    }

    public void Mark(Pen pen, SKPoint centre)
    {
        using var paint = Chart.NewPaint();
        ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(centre.X, centre.Y), Style.Printed(pen).NewMarkerStyle());
    }

    public void Rule(float left, float right, float y, float thickness) =>
        Fill(new SKRect(left, y - (thickness / 2), right, y + (thickness / 2)), Pen.Ink);
}
