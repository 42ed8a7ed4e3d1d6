using GridMaint.Experiments;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Documents;

/// <param name="Name">Of its files.</param>
/// <param name="Title">Its alternative text, and its short caption.</param>
/// <param name="Note">Null where the figure has its title and note inside.</param>
/// <param name="Base64">Of its SVG. Each is an image of its own, or their clip paths would share ids.</param>
internal sealed record PageFigure(string Name, string Title, string? Note, string Base64)
{
    /// <inheritdoc cref="Figure.Remark"/>
    public string? Remark { get; init; }

    public static PageFigure Of(Drawing drawing)
    {
        var figure = drawing.Figure;
        var note = figure.Data.Settings.HasCaptions ? null : figure.Note;
        var image = Convert.ToBase64String(drawing.Files["svg"]);
        return new PageFigure($"plots/{figure.Name}", figure.Title, note, image) { Remark = figure.Remark };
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
            ? ["panels", "overview", "readings", isTimed ? "convergence" : "gaps", "gaps"]
            : ["tradeoff", "trend", "plan"];
        var fitting = kinds.SelectMany(kind => charts.Where(chart => chart.Figure.Kind == kind));
        return fitting.Concat(charts).FirstOrDefault();
    }

    /// <summary>In the order of their kinds.</summary>
    public static List<Gallery> AllOf(IEnumerable<Drawing> charts, Wording words)
    {
        List<Gallery> galleries = [];
        foreach (var kind in charts.GroupBy(drawing => drawing.Figure.Kind))
        {
            var isOwn = kind.Key == FigureKinds.Custom.Name;
            var shown = isOwn ? [.. kind.Select(PageFigure.Of)] : Embed(kind).ToList();
            var title = words.Optional($"gallery.{kind.Key}") ?? kind.Key;
            if (kind.Count() > MostUnfolded && !isOwn)
                galleries.Add(new Gallery(Folded.TitleOf(title, shown.Count, kind.Count(), "plots/", words), shown));
            else if (galleries is [.., { Title: null } open])
                galleries[^1] = open with { Figures = [.. open.Figures, .. shown] };
            else
                galleries.Add(new Gallery(Title: null, shown));
        }

        return galleries;
    }

    private static IEnumerable<PageFigure> Embed(IEnumerable<Drawing> drawings)
    {
        var bytes = 0;
        foreach (var drawing in drawings.TakeWhile(_ => bytes < MostBytesOfAKind))
        {
            bytes += drawing.Files["svg"].Length;
            yield return PageFigure.Of(drawing);
        }
    }
}
