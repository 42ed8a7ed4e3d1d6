using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics.Claims;
using ScottPlot;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>For each claim, bars that share its readings out by finding: all, then those of each choice.</summary>
internal sealed class ReadingsFigure
{
    private const float NarrowestColumn = 85;
    private const float ColumnGap = 10;
    private const float RowHeight = 14;
    private const float ChoiceGap = 5;

    // A dark, a light and a middle shade, which stay apart in greyscale.
    private static readonly Share[] Shares =
    [
        new(ClaimOutcome.Supported, value => value.Supported, Color.FromHex("#0072B2"), Colors.White),
        new(ClaimOutcome.Inconclusive, value => value.Inconclusive, Color.FromHex("#E2E2E2"), Pen.Ink),
        new(ClaimOutcome.Contradicted, value => value.Contradicted, Color.FromHex("#E69F00"), Pen.Ink),
    ];

    private readonly Wording words;
    private readonly TextStyle text;
    private readonly List<Line> lines;
    private readonly float labelWidth;
    private readonly float columnWidth;
    private readonly List<ClaimFinding[]> blocks;

    private ReadingsFigure(FigureData data, List<ClaimFinding> claims)
    {
        words = data.Words;
        text = data.Style.Small;
        lines = LinesOf(claims, labelRoom: (data.Width / 2) - ColumnGap);
        labelWidth = lines.Max(line => line.Label.Max(StyleOf(line).Width)) + ColumnGap;
        var across = Math.Clamp((int)((data.Width - labelWidth) / NarrowestColumn), 1, claims.Count);
        columnWidth = (data.Width - labelWidth) / across;
        blocks = [.. claims.Chunk(across)];
    }

    public static IEnumerable<Figure> Of(FigureData data)
    {
        var claims = data.Claims.Where(finding => finding.Readings.Count > 1).ToList();
        var words = data.Words;
        var note = Wording.Paragraph(words["readings.definition"], words["readings.note"], data.Notes.Budget());
        Body LayOut() => new ReadingsFigure(data, claims).LayOut(data.Width);
        return claims.Count == 0 ? [] : [new Figure(data, "readings", words["readings.title"], note, LayOut)];
    }

    private List<Line> LinesOf(List<ClaimFinding> claims, float labelRoom)
    {
        List<Line> all = [new(text.Bold.Wrap(words["readings.all"], labelRoom), Choice: null, Value: "", Top: 0)];
        foreach (var effects in claims.SelectMany(claim => claim.Effects).GroupBy(effect => effect.Choice))
        {
            var values = effects.SelectMany(effect => effect.Values).Select(value => value.Value).Distinct();
            var title = words.Title(effects.Key);
            foreach (var (index, value) in values.Index())
            {
                var top = all[^1].Bottom + (index == 0 ? ChoiceGap : 0);
                all.Add(new Line(text.Wrap($"{title}: {words.Setting(value)}", labelRoom), effects.Key, value, top));
            }
        }

        return all;
    }

    private TextStyle StyleOf(Line line) => text with { IsBold = line.Choice is null };

    private Body LayOut(float width)
    {
        void Draw(Surface surface, SKRect area)
        {
            var top = area.Top;
            foreach (var block in blocks)
            {
                DrawBlock(surface, block, new SKPoint(area.Left, top));
                top += HeightOf(block);
            }
        }

        LegendEntry EntryOf(Share share) =>
            new(words.Name("outcome", share.Outcome), new Pen(share.Fill, MarkerShape.FilledSquare));
        var size = new SKSize(width, blocks.Sum(HeightOf));
        return new Body(Draw) { OwnSize = size, Legend = [.. Shares.Select(EntryOf)] };
    }

    private List<string> Header(ClaimFinding claim) =>
        text.Wrap(words.Say(claim.Claim.Text), columnWidth - ColumnGap);

    private float HeaderHeight(ClaimFinding[] block) =>
        (block.Max(claim => Header(claim).Count) * text.LineHeight) + ChoiceGap;

    private float HeightOf(ClaimFinding[] block) => HeaderHeight(block) + lines[^1].Bottom + ChoiceGap;

    private void DrawBlock(Surface surface, ClaimFinding[] block, SKPoint corner)
    {
        var top = corner.Y + HeaderHeight(block);
        var left = corner.X + labelWidth;
        foreach (var line in lines)
        {
            var style = StyleOf(line);
            var labelTop = top + line.Top + ((RowHeight - style.LineHeight) / 2);
            surface.Write(line.Label, left - ColumnGap, labelTop, style, SKTextAlign.Right);
        }

        foreach (var claim in block)
        {
            surface.Write(Header(claim), left, corner.Y, text);
            foreach (var line in lines)
                DrawLine(surface, claim, line, SKRect.Create(left, top + line.Top, columnWidth - ColumnGap, RowHeight));
            left += columnWidth;
        }
    }

    private void DrawLine(Surface surface, ClaimFinding claim, Line line, SKRect area)
    {
        if (TallyOf(claim, line) is not { } tally)
            return;
        if (line.Choice is not null && line.Choice == claim.DecidingChoice?.Choice)
            surface.Fill(new SKRect(area.Left - 4, area.Top, area.Left - 1.5f, area.Bottom), Pen.Ink);

        var left = area.Left;
        foreach (var share in Shares.Where(share => share.Count(tally) > 0))
        {
            var count = share.Count(tally);
            var bar = SKRect.Create(left, area.Top + 1, area.Width * count / tally.Readings, area.Height - 2);
            surface.Fill(bar, share.Fill);
            var style = text with { Color = share.Text };
            if (style.Width($"{count}") < bar.Width - 1)
                surface.Write($"{count}", bar.MidX, bar.MidY, style, SKTextAlign.Center);
            left = bar.Right;
        }
    }

    /// <summary>Null if the claim's readings do not differ in the line's choice.</summary>
    private static ChoiceValue? TallyOf(ClaimFinding claim, Line line)
    {
        var supported = claim.Count(ClaimOutcome.Supported);
        if (line.Choice is null)
            return new ChoiceValue("", claim.Readings.Count, supported, claim.Count(ClaimOutcome.Contradicted));
        var effect = claim.Effects.FirstOrDefault(effect => effect.Choice == line.Choice);
        return effect?.Values.FirstOrDefault(value => value.Value.Equals(line.Value));
    }

    private sealed record Line(List<string> Label, OpenChoice? Choice, object Value, float Top)
    {
        public float Bottom => Top + (Label.Count * RowHeight);
    }

    private sealed record Share(ClaimOutcome Outcome, Func<ChoiceValue, int> Count, Color Fill, Color Text);
}
