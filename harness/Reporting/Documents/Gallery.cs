using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Documents;

/// <param name="Name">Of its files.</param>
/// <param name="Title">Its alternative text, and its short caption.</param>
/// <param name="Note">Null where the figure has its title and note inside.</param>
/// <param name="Base64">Of its SVG. Each is an image of its own, or their clip paths would share ids.</param>
internal sealed record PageFigure(string Name, string Title, string? Note, string Base64)
{
    public static PageFigure Of(Drawing drawing, Manifest manifest)
    {
        var figure = drawing.Figure;
        var note = manifest.Figures.HasCaptions ? null : figure.Note;
        return new PageFigure($"plots/{figure.Name}", figure.Title, note, Convert.ToBase64String(drawing.Files["svg"]));
    }
}

/// <summary>Figures on the page. Those of a kind that has many are folded under a title.</summary>
internal sealed record Gallery(string? Title, IReadOnlyList<PageFigure> Figures)
{
    private const int MostUnfolded = 4;

    // More is left to the plots folder, so that the page stays quick to open.
    private const int MostBytesOfAKind = 1_000_000;

    /// <summary>The chart that best shows a study's answer. Null if there are none.</summary>
    public static Drawing? MainOf(IReadOnlyList<Drawing> charts, Manifest manifest)
    {
        var isTimed = manifest.Heuristics.Any(solver => solver.Restarts);
        string[] kinds = manifest.Heuristics.Any()
            ? ["readings", "panels", isTimed ? "convergence" : "gaps", "gaps"]
            : ["tradeoff", "trend", "plan"];
        var fitting = kinds.SelectMany(kind => charts.Where(chart => chart.Figure.Kind == kind));
        return fitting.Concat(charts).FirstOrDefault();
    }

    public static List<Gallery> AllOf(IEnumerable<Drawing> charts, Manifest manifest, Wording words)
    {
        Gallery Fold(IGrouping<string, Drawing> kind)
        {
            var shown = Embed(kind, manifest).ToList();
            var title = words.Optional($"gallery.{kind.Key}") ?? kind.Key;
            return new Gallery(Folded.TitleOf(title, shown.Count, kind.Count(), "plots/", words), shown);
        }

        var kinds = charts.GroupBy(drawing => drawing.Figure.Kind).ToList();
        var unfolded = kinds.Where(kind => kind.Count() <= MostUnfolded).SelectMany(kind => Embed(kind, manifest));
        var folded = kinds.Where(kind => kind.Count() > MostUnfolded).Select(Fold);
        List<Gallery> galleries = [new(null, [.. unfolded]), .. folded];
        return galleries.FindAll(gallery => gallery.Figures.Count > 0);
    }

    private static IEnumerable<PageFigure> Embed(IEnumerable<Drawing> drawings, Manifest manifest)
    {
        var bytes = 0;
        foreach (var drawing in drawings.TakeWhile(_ => bytes < MostBytesOfAKind))
        {
            bytes += drawing.Files["svg"].Length;
            yield return PageFigure.Of(drawing, manifest);
        }
    }
}
