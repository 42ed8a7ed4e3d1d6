using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Tables;

/// <summary>A row for each heuristic over the whole study, with the tests between them underneath.</summary>
internal sealed class SummaryTable(ExperimentSummary summary, Wording words)
{
    private const int MostPairs = 10;

    private readonly Standings standings = summary.Standings;
    private readonly RunNotes notes = new(summary, words);

    /// <summary>Those that the manifest's tables show. Their figures are those of the whole study.</summary>
    private List<Standing> Rows => summary.Manifest.Tables.Solvers is { } shown
        ? [.. shown.SelectMany(solver => standings.BestFirst.Where(each => each.Solver == solver))]
        : [.. standings.BestFirst];

    /// <summary>Null unless the study has two heuristics or more, and some of their results.</summary>
    public static DisplayTable? Of(ExperimentSummary summary, Wording words) =>
        summary.HasRivals && new SummaryTable(summary, words) is { Rows.Count: > 0 } table ? table.Build() : null;

    public DisplayTable Build()
    {
        var rows = Rows;
        DisplayColumn Column(string key, Func<Standing, DisplayCell> cell) => DisplayColumn.Of(words[key], rows, cell);
        DisplayColumn[] all =
        [
            DisplayColumn.OfText(words["solver"], rows, row => notes.MarkedTitle(row.Solver)),
            Column("summary.mean-gap", row => DisplayCell.Gap(row.MeanGap, words)),
            Column("summary.interval", row => new DisplayCell(Show(standings.ShownInterval(row)))),
            Column("summary.worst-gap", row => DisplayCell.Gap(row.WorstGap, words)),
            Column("summary.mean-rank", row => DisplayCell.Fixed(row.MeanRank, 2, words)),
            Column("summary.reached", row => DisplayCell.Fixed(row.OptimumReachedPercent, 1, words)),
            new TimeColumns(rows.Select(row => (double?)row.Seconds), words).Of(rows, row => row.Seconds),
        ];
        var filled = all.Where((column, index) => index < 2 || column.Cells.Any(cell => cell.Text.Length > 0));
        return DisplayTable.Ungrouped([.. filled], Note()) with
        {
            Footer = [.. Tests()],
            Omissions = Omissions(),
            Conditions = notes.Conditions(summary.Manifest.TableSolvers, hasTimes: true),
        };
    }

    private string Show(Interval? interval) => interval is null
        ? ""
        : $"[{words.List([DisplayCell.Gap(interval.Low, words).Text, DisplayCell.Gap(interval.High, words).Text])}]";

    private string Note()
    {
        var rows = summary.Comparable.Rows;
        var proven = rows.Count(row => row.Optimum is not null);
        var loose = rows.Count(row => !row.Scenario.IsBinding);
        return Wording.Paragraph(
            words["summary.note", notes.Reference, words.Scenarios(rows.Count, summary.Rows.Count)],
            loose > 0 ? words["summary.loose", words.Count(loose, "scenario")] : null,
            standings.Units < rows.Count ? words["summary.units", standings.Units] : null,
            proven > 0 ? words["summary.reached-note", words.Scenarios(proven, rows.Count)] : null);
    }

    private string Omissions() => Wording.Paragraph(
        summary.LacksResults ? words["summary.common-rows"] : null,
        notes.WithoutGaps(summary.Rows),
        RunNotes.LeftOut("left-out.failed", summary.Comparable.LeftOut.Intersect(summary.Manifest.TableSolvers), words),
        Rows.Count < standings.BestFirst.Count ? words["summary.some-solvers", standings.BestFirst.Count] : null);

    /// <summary>None unless the units are distinct networks, and enough of them.</summary>
    private IEnumerable<string> Tests()
    {
        if (standings.Units < Standings.FewestUnitsShown || !ScenarioSummary.AreIndependent(summary.Comparable.Rows))
            yield break;
        if (standings.Friedman is { } friedman)
        {
            var freedom = standings.BestFirst.Count - 1;
            yield return words["summary.friedman", friedman.ChiSquared, freedom, words.PValue(friedman.P)];
        }

        var places = Rows.Index().ToDictionary(each => each.Item.Solver, each => each.Index);
        var bestFirst = from test in summary.Tests.Overall
                        where test.IsIndependent && places.ContainsKey(test.First) && places.ContainsKey(test.Second)
                        let first = places[test.First]
                        let second = places[test.Second]
                        orderby Math.Min(first, second), Math.Max(first, second)
                        select test;
        var pairs = bestFirst.ToList();
        if (pairs.Count > 0)
            yield return words["summary.pairs"];
        foreach (var test in pairs.Take(MostPairs))
            yield return Describe(test);
        if (pairs.Count > MostPairs)
            yield return words["summary.more-pairs"];
    }

    private string Describe(OverallTest test)
    {
        var count = test.Scenarios == standings.Units ? "" : $", n = {test.Scenarios}";
        var figures = $"({words.PValue(test.HolmP)}{count})";
        var result = test switch
        {
            { Favoured: { } better } => $"{words["summary.favours", notes.MarkedTitle(better)]} {figures}",
            { CouldReject: true } => $"{words["summary.not-significant"]} {figures}",
            { Test.Count: 0 } => words["summary.always-tied"],
            _ => words["summary.too-few"],
        };
        return words["summary.pair", notes.MarkedTitle(test.First), notes.MarkedTitle(test.Second), result];
    }
}
