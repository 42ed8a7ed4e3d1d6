using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>A figure's paper, for what has no axes: titles, notes and tables. Pixels count from the top left.</summary>
internal sealed class Sheet(SKCanvas canvas)
{
    // Of Liberation Sans, as a share of its size.
    private const float CapitalHeight = 0.69f;

    public SKCanvas Canvas => canvas;

    /// <summary>Writes a line whose capitals are centred on <paramref name="middle"/>, bold or not.</summary>
    public void Write(string text, float x, float middle, TextStyle style, SKTextAlign align = SKTextAlign.Left)
    {
        var lettering = Lettering.For(text, style.IsBold);
        using var font = style.NewFont(lettering);
        using var ink = new SKPaint { Color = style.Color.ToSKColor(), IsAntialias = true };
        canvas.DrawText(lettering.Spell(text), x, middle + (CapitalHeight * style.Size / 2), align, font, ink);
    }

    public void Write(List<string> lines, float x, float top, TextStyle style, SKTextAlign align = SKTextAlign.Left)
    {
        foreach (var (index, line) in lines.Index())
            Write(line, x, top + ((index + 0.5f) * style.LineHeight), style, align);
    }

    public void Fill(SKRect area, Color color)
    {
        using var paint = new SKPaint { Color = color.ToSKColor(), IsAntialias = true };
        canvas.DrawRect(area, paint);
    }

    public void Rule(float left, float right, float y, float thickness) =>
        Fill(new SKRect(left, y - (thickness / 2), right, y + (thickness / 2)), Pen.Ink);
}
