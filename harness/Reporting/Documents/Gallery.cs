using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Documents;

/// <param name="Title">Its alternative text, and its short caption.</param>
/// <param name="Note">Null where the figure has its title and note inside.</param>
/// <param name="Base64">Of its SVG. Each is an image of its own, or their clip paths would share ids.</param>
internal sealed record PageFigure(string Title, string? Note, string Base64);

/// <summary>Figures on the page. Those of a kind that has many are folded under a title.</summary>
internal sealed record Gallery(string? Title, IReadOnlyList<PageFigure> Figures)
{
    private const int MostUnfolded = 4;

    // More is left to the plots folder, so that the page stays quick to open.
    private const int MostBytesOfAKind = 1_000_000;

    public static List<Gallery> AllOf(IReadOnlyList<Drawing> drawings, Wording words)
    {
        var charts = drawings.Where(drawing => !drawing.Figure.IsTable);
        var kinds = charts.GroupBy(drawing => drawing.Kind).ToList();
        var unfolded = kinds.Where(kind => kind.Count() <= MostUnfolded).SelectMany(Embed);
        var folded = kinds.Where(kind => kind.Count() > MostUnfolded).Select(kind => Fold(kind, words));
        List<Gallery> galleries = [new(null, [.. unfolded]), .. folded];
        return galleries.FindAll(gallery => gallery.Figures.Count > 0);
    }

    private static Gallery Fold(IGrouping<string, Drawing> kind, Wording words)
    {
        var shown = Embed(kind).ToList();
        var title = words.Optional($"gallery.{kind.Key}") ?? kind.Key;
        return new Gallery(Folded.TitleOf(title, shown.Count, kind.Count(), "plots/", words), shown);
    }

    private static IEnumerable<PageFigure> Embed(IEnumerable<Drawing> drawings)
    {
        var bytes = 0;
        foreach (var drawing in drawings.TakeWhile(_ => bytes < MostBytesOfAKind))
        {
            if (SvgOrNull(drawing) is not { } svg)
                continue;
            bytes += svg.Length;
            var figure = drawing.Figure;
            var note = drawing.HasCaptions ? null : figure.Note;
            yield return new PageFigure(figure.Title, note, Convert.ToBase64String(svg));
        }
    }

    // The figure's own file reports the failure, and the page is still worth having.
    private static byte[]? SvgOrNull(Drawing drawing)
    {
        try
        {
            return drawing.Svg;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return null;
        }
    }
}
