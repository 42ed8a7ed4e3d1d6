using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables;

/// <summary>The published table beside ours: for each best and mean, both costs and their difference.</summary>
internal sealed class ComparisonTable
{
    private readonly Manifest manifest;
    private readonly RunNotes notes;
    private readonly Wording words;
    private readonly int publishedRows;
    private readonly List<ScenarioSummary> rows;
    private readonly List<SolverEntry> solvers;
    private readonly CostCells cells;

    private ComparisonTable(ExperimentSummary summary, Wording words, int mostRows)
    {
        manifest = summary.Manifest;
        this.words = words;
        notes = new RunNotes(summary, words);
        var published = summary.Rows.Where(row => row.Cells.Any(cell => cell.Published is not null)).ToList();
        publishedRows = published.Count;
        rows = [.. published.Take(mostRows)];
        solvers = [.. manifest.Solvers.Where(solver => rows.Exists(row => row.CellOf(solver).Published is not null))];

        var costs = summary.Comparisons.SelectMany(comparison => new[] { comparison.Published, comparison.Ours ?? 0 });
        var decimals = Math.Max(CostFormat.PaperDecimals, manifest.Published!.Decimals);
        cells = CostCells.AsAsked(manifest.Tables, words)
            ?? new CostCells(new CostFormat(costs, words, decimals), isRounded: false, words);
    }

    /// <summary>Null if no published cost matches.</summary>
    public static DisplayTable? Of(ExperimentSummary summary, Wording words, int mostRows = int.MaxValue) =>
        summary.Comparisons.Count == 0 ? null : new ComparisonTable(summary, words, mostRows).Build();

    private DisplayTable Build()
    {
        var groups = from solver in solvers
                     from statistic in CostStatistic.Both
                     where rows.Exists(row => statistic.PublishedFor(row.CellOf(solver)) is not null)
                     select GroupOf(solver, statistic);
        return new DisplayTable([ScenarioGroup.Of(manifest, rows, words), .. groups], Note())
        {
            Conditions = notes.Conditions(solvers, hasTimes: false),
            Omissions = Wording.Paragraph(ScenarioGroup.Omission(rows.Count, publishedRows, "comparison.csv", words)),
        };
    }

    private string Note()
    {
        var hasRivals = rows.Exists(row => row.Heuristics.Count(cell => cell.Published is not null) > 1);
        var ourRuns = words.Count(solvers.Max(manifest.RunsOf), "run");
        return Wording.Paragraph(
            words["comparison.note", words.PresentCost(manifest), ourRuns, cells.Precision],
            hasRivals ? words["comparison.bold"] : null,
            hasRivals ? notes.OnStandInsInBold(solvers) : null);
    }

    private ColumnGroup GroupOf(SolverEntry solver, CostStatistic statistic)
    {
        // Our winner is chosen among the same solvers as the published one, so that the two can be compared.
        DisplayCell Cost(ScenarioSummary row, bool isOurs)
        {
            var rivals = row.Heuristics.Where(cell => statistic.PublishedFor(cell) is not null);
            return cells.Of(row.CellOf(solver), rivals, isOurs ? statistic.Ours : statistic.PublishedFor, isOurs);
        }

        DisplayCell Ours(ScenarioSummary row) => row.CellOf(solver).HasCosts
            ? Cost(row, isOurs: true)
            : new DisplayCell(CostCells.Absence(row, row.CellOf(solver), words));
        DisplayCell Difference(SolverSummary cell) =>
            DisplayCell.Signed(Comparison.PercentFrom(statistic.PublishedFor(cell), statistic.Ours(cell)), words);
        DisplayColumn[] columns =
        [
            DisplayColumn.Of(words["comparison.published"], rows, row => Cost(row, isOurs: false)),
            DisplayColumn.Of(words["comparison.ours"], rows, Ours),
            DisplayColumn.Of(words["comparison.difference"], rows, row => Difference(row.CellOf(solver))),
        ];
        return new ColumnGroup(words[$"figure-of.{statistic.Name}", words.Title(solver)], columns);
    }
}
