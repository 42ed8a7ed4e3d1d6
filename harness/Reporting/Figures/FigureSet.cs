using GridMaint.Experiments;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Figures;

/// <summary>What every kind of figure starts from.</summary>
internal sealed class FigureData(ExperimentSummary summary)
{
    public ExperimentSummary Summary => summary;

    public FigureSettings Settings => summary.Manifest.Figures;

    public Wording Words { get; } = new(summary.Manifest.Figures.Language == Language.Portuguese);

    /// <summary>The solvers to compare: the heuristics, or all if there are none.</summary>
    public IReadOnlyList<(SolverEntry Solver, Pen Pen)> Series { get; } =
        [.. summary.Manifest.Solvers.Where(solver => !solver.Kind.IsExact || summary.Manifest.Solvers.All(other => other.Kind.IsExact)).Select((solver, index) => (solver, Pen.Series(index)))];

    public IEnumerable<ScenarioSummary> Highlighted => Settings.Highlight.Select(scenario => summary.Rows.First(row => row.Scenario == scenario));

    /// <summary>Scenarios where every compared solver has all its costs, so that summaries over scenarios compare like with like.</summary>
    public List<ScenarioSummary> CompleteRows => [.. summary.Rows.Where(row => row.Reference > 0 && Series.All(series => row.CellOf(series.Solver).HasCosts))];

    public string Reference => Words.Reference(summary.GapReference);
}

internal static class FigureSet
{
    /// <summary>A kind with more figures than this is drawn only if the manifest asks for it.</summary>
    public const int MostByDefault = 60;

    private static readonly Dictionary<string, Func<FigureData, IEnumerable<Figure>>> Kinds = new()
    {
        ["table"] = TableFigure.Of,
        ["panels"] = BoxplotFigure.Panels,
        ["gaps"] = GapFigure.Of,
        ["convergence"] = ConvergenceFigure.Of,
        ["profile"] = ProfileFigure.Of,
        ["tradeoff"] = TradeoffFigure.Of,
        ["plan"] = PlanFigure.Of,
        ["boxplots"] = BoxplotFigure.PerScenario,
    };

    public static IReadOnlyList<string> Names => [.. Kinds.Keys];

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) =>
        from entry in Of(summary)
        from format in summary.Manifest.Figures.Formats
        select new OutputFile(
            $"{entry.Figure.Name}.{format}",
            stream => stream.Write(format == "svg" ? FigureExport.Svg(entry.Figure) : FigureExport.Png(entry.Figure, summary.Manifest.Figures.Dpi)),
            IsPlot: true);

    public static IEnumerable<(string Kind, Figure Figure)> Of(ExperimentSummary summary)
    {
        var data = new FigureData(summary);
        return from kind in Kinds
               where data.Settings.Draw?.Contains(kind.Key) ?? kind.Value(data).Take(MostByDefault + 1).Count() <= MostByDefault
               from figure in kind.Value(data)
               select (kind.Key, figure);
    }
}
