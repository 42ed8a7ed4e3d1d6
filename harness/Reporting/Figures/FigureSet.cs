using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>The figures of one report.</summary>
internal sealed class FigureSet(ExperimentSummary summary) : IDisposable
{
    /// <summary>A kind with more figures than this is drawn only if the manifest asks for it.</summary>
    private const int MostByDefault = 60;

    private const int MostLettersNamed = 12;

    /// <summary>In the page's order. A new kind is one more line here.</summary>
    private static readonly Kind[] Kinds =
    [
        new("comparison", TableFigure.Comparison),
        new("table", TableFigure.Costs),
        new("readings", ReadingsFigure.Of),
        new("panels", BoxplotFigure.Panels),
        new("gaps", GapFigure.Of),
        new("sweep", SweepFigure.Of),
        new("convergence", ConvergenceFigure.Of),
        new("profile", ProfileFigure.Of),
        new("tradeoff", TradeoffFigure.Of),
        new("plan", PlanFigure.Of),
        new("boxplots", BoxplotFigure.PerScenario),
    ];

    private readonly FigureSettings settings = summary.Manifest.Figures;
    private readonly List<Drawing> drawings = [];
    private readonly List<string> withheldKinds = [];

    public static IReadOnlyList<string> Names => [.. Kinds.Select(kind => kind.Name)];

    /// <summary>Those that <see cref="Files"/> has chosen.</summary>
    public IReadOnlyList<Drawing> Drawings => drawings;

    /// <summary>Chooses the figures and names their files. None is drawn until a file or the page needs it.</summary>
    public IEnumerable<OutputFile> Files()
    {
        var wanted = Kinds.Where(kind => settings.Draw?.Contains(kind.Name) ?? true).ToList();
        if (wanted.Count > 0)
            Skia.EnsureLoaded();
        var data = new FigureData(summary);
        foreach (var kind in wanted)
        {
            var figures = kind.FiguresOf(data).ToList();
            if (settings.Draw is null && figures.Count > MostByDefault)
                withheldKinds.Add(kind.Name);
            else
                drawings.AddRange(figures.Select(figure => new Drawing(kind.Name, figure, settings)));
        }

        // By format first, so that threads which take neighbouring files do not wait for the same drawing.
        return from format in settings.Formats
               from drawing in drawings
               let name = $"{drawing.Figure.Name}.{format}"
               select new OutputFile(name, file => drawing.Write(format, file), IsPlot: true);
    }

    public IEnumerable<string> Withheld() => withheldKinds.Select(kind =>
        $"There would be over {MostByDefault} figures of the kind '{kind}'. To have them, name it in figures.draw.");

    /// <summary>A warning, once the files are written. Null if every letter could be drawn.</summary>
    public string? MissingLetters()
    {
        var letters = drawings.SelectMany(drawing => drawing.MissingLetters).Distinct().ToList();
        if (letters.Count == 0)
            return null;
        var some = string.Join(' ', letters.Take(MostLettersNamed));
        return $"No font on this machine has the characters {some}, so PNG and PDF figures show their codes. "
            + "SVG figures keep the text. Install a font that has them, or give the names titles.";
    }

    public void Dispose() => drawings.ForEach(drawing => drawing.Dispose());

    private sealed record Kind(string Name, Func<FigureData, IEnumerable<Figure>> FiguresOf);
}
