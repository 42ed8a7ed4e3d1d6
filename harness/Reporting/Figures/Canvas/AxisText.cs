using ScottPlot;
using ScottPlot.AxisPanels;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>Fits an axis's label and marks to its length, which ScottPlot leaves to us, and gives them to it.</summary>
internal sealed class AxisText(FigureStyle style, Scale scale)
{
    public const float LeastRightMargin = 14;

    /// <summary>Of a chart's width, the most that the names of its rows may take.</summary>
    public const float NameShare = 0.6f;

    private const float UsualMargins = 56;
    private const float Gap = 8;
    private const float RowGap = 1;
    private const int MostLines = 5;

    /// <summary>Room for the half of the last number that may stand out past the data.</summary>
    public float RightMargin
    {
        get
        {
            var widest = scale switch
            {
                { IsNamed: true } => "",
                { Marks: [.., var last] } => last.Text,
                _ => scale.To is < 0.001 or >= 1000 ? "0.0000000" : "",
            };
            return Math.Max(LeastRightMargin, style.Small.Width(widest) / 2);
        }
    }

    /// <summary>The marks under a chart of this width: names wrapped to their slots, or numbers thinned out.</summary>
    public List<Mark>? Across(float width)
    {
        var length = Math.Max(2 * Gap, width - UsualMargins);
        if (scale.Marks is not [_, ..] marks)
            return scale.Marks?.ToList();
        if (!scale.IsNamed)
            return Thinned(marks, length, marks.Max(mark => style.Small.Width(mark.Text)) + Gap);

        var slot = (length / marks.Count) - 2;
        string Wrap(string name) => string.Join('\n', style.Small.Wrap(name, slot).Take(MostLines));
        return [.. marks.Select(mark => mark with { Text = Wrap(mark.Text) })];
    }

    /// <param name="axis">The bottom one.</param>
    /// <param name="width">Of the chart.</param>
    /// <param name="lines">Of marks, to leave room for.</param>
    /// <param name="left">Where the data begin, if names push them to the right.</param>
    public void SetAcross(IAxis axis, float width, int lines, float? left)
    {
        // The label is centred under the data, and may stand out by the margin on their right.
        var labelRoom = Math.Min(width - UsualMargins, width - (left ?? 0) + RightMargin);
        var beyondUsual = Math.Max(0, (left ?? 0) + RightMargin - UsualMargins);
        string Pad(string text) => text + new string('\n', Math.Max(0, lines - text.Split('\n').Length));
        var marks = Across(width - beyondUsual)?.ConvertAll(mark => mark with { Text = Pad(mark.Text) });
        Set(axis, marks, labelRoom);
    }

    /// <param name="axis">The left one.</param>
    /// <param name="area">Of the chart.</param>
    /// <param name="linesBelow">Of the text under the data.</param>
    public void SetUpright(IAxis axis, SKSize area, int linesBelow)
    {
        var length = area.Height - (UsualMargins / 2);
        var marks = scale.Marks is null || scale.IsNamed ? scale.Marks : Thinned(scale.Marks, length, 2 * Gap);
        Mark Fitted(Mark mark) => mark with { Text = Fit(mark.Text, NameShare * area.Width, length / marks!.Count) };
        var labelRoom = Math.Min(length, area.Height - (linesBelow * style.Small.LineHeight) - Gap);
        Set(axis, marks?.Select(Fitted).ToList(), labelRoom);
    }

    /// <summary>The room that the names of rows take beside the data. Null for an axis of numbers.</summary>
    public float? NamesWidth(float width)
    {
        if (!scale.IsNamed)
            return null;
        var widest = scale.Marks!.Max(mark => style.Small.Width(mark.Text));
        return Math.Min(widest, NameShare * width) + Gap;
    }

    /// <summary>The height at which no row's name is shortened. Zero if each fits a line, or needs too many.</summary>
    public float HeightForNames(float width)
    {
        var names = scale.IsNamed ? scale.Marks! : [];
        var lines = names.Select(name => style.Small.Wrap(name.Text, NameShare * width).Count).DefaultIfEmpty().Max();
        var rowHeight = (lines * style.Small.LineHeight) + RowGap;
        return lines is > 1 and <= MostLines ? UsualMargins + (names.Count * rowHeight) : 0;
    }

    private string Fit(string name, float width, float height)
    {
        var lines = style.Small.Wrap(name, width);
        var hasRoom = lines.Count * style.Small.LineHeight <= height;
        return hasRoom ? string.Join('\n', lines) : style.Small.Shorten(name, width);
    }

    private List<Mark> Thinned(IReadOnlyList<Mark> marks, float length, float room)
    {
        var nearest = Math.Abs(scale.To - scale.From) * room / length;
        List<Mark> kept = [];
        foreach (var mark in marks.OrderByDescending(mark => mark.ComesFirst))
        {
            if (kept.TrueForAll(other => Math.Abs(mark.At - other.At) >= nearest))
                kept.Add(mark);
        }

        return [.. marks.Intersect(kept)];
    }

    private void Set(IAxis axis, List<Mark>? marks, float labelRoom)
    {
        var label = string.Join('\n', style.Body.Wrap(scale.Label, labelRoom));
        axis.Label.Text = style.Body.Apply(axis.Label, label);

        // All marks share one typeface.
        style.Small.Apply(axis.TickLabelStyle, string.Concat(marks?.Select(mark => mark.Text) ?? []));
        Tick TickOf(Mark mark) => Tick.Major(mark.At, style.Fonts.Spell(mark.Text, axis.TickLabelStyle.Font!));
        axis.TickGenerator = marks is null
            ? new RoundTicks(style, scale)
            : new NumericManual([.. marks.Select(TickOf)]);
        axis.FrameLineStyle.IsVisible = !scale.IsCut;

        var panel = (AxisBase)axis;
        panel.PaddingOutsideAxisLabels = new PixelPadding(0);
        panel.PaddingBetweenTickAndAxisLabels = new PixelPadding(6, 6, 3, 3);
        panel.EmptyLabelPadding = new PixelPadding(5, 5, 4, 4);
    }
}
