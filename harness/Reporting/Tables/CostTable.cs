using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

/// <summary>Our Table 2: a row for each scenario, and columns for each solver.</summary>
internal sealed class CostTable
{
    private readonly ExperimentSummary summary;
    private readonly Wording words;
    private readonly RunNotes notes;
    private readonly List<ScenarioSummary> rows;
    private readonly CostCells cells;
    private readonly TimeColumns times;
    private readonly IReadOnlyList<SolverEntry> solvers;
    private readonly PValueColumns tests;
    private readonly PooledTable? pooled;

    public CostTable(ExperimentSummary summary, Wording words, int mostRows = int.MaxValue, bool isRounded = false)
    {
        this.summary = summary;
        this.words = words;
        notes = new RunNotes(summary, words);
        rows = [.. summary.Rows.Take(mostRows)];
        var costs = rows.SelectMany(row => row.Cells).SelectMany(cell => cell.Costs);
        cells = CostCells.AsAsked(summary.Manifest.Tables, words)
            ?? new CostCells(new CostFormat(costs, words), isRounded, words);
        solvers = summary.Manifest.TableSolvers;
        times = new TimeColumns(rows.SelectMany(_ => solvers, (row, solver) => row.CellOf(solver).Seconds), words);
        tests = new PValueColumns(summary, [.. rows], words);
        pooled = summary.IsPooled ? new PooledTable(summary, words, cells, mostRows) : null;
    }

    private IReadOnlyList<TableColumn> UsualColumns => summary.GapReference == GapReference.BestFound
        ? [TableColumn.Best, TableColumn.Mean, TableColumn.Seconds]
        : [TableColumn.Best, TableColumn.Mean, TableColumn.Gap, TableColumn.Seconds];

    /// <param name="columns">For each heuristic. Null for those of the manifest.</param>
    public DisplayTable Build(IReadOnlyList<TableColumn>? columns = null)
    {
        var manifest = summary.Manifest;
        if (pooled is not null)
            return pooled.Build(columns ?? manifest.Tables.Columns, solvers);

        var shown = columns ?? manifest.Tables.Columns ?? UsualColumns;
        ColumnGroup GroupOf(SolverEntry solver) => new(words.Title(solver), ColumnsOf(solver, shown));
        var groups = solvers.Select(GroupOf).Where(group => group.Columns.Count > 0);
        return new DisplayTable([ScenarioGroup.Of(manifest, rows, words), .. groups], Note(shown))
        {
            Conditions = notes.Conditions(solvers, hasTimes: shown.Contains(TableColumn.Seconds)),
            Omissions = Wording.Paragraph(ScenarioGroup.Omission(rows.Count, summary.Rows.Count, "table.csv", words)),
        };
    }

    private string Note(IReadOnlyList<TableColumn> columns)
    {
        var manifest = summary.Manifest;
        var heuristics = solvers.Count(solver => !solver.Kind.IsExact);
        var cost = words.PresentCost(manifest);
        var runs = words.Count(manifest.Runs, "run");
        var hasRuns = solvers.Any(solver => !solver.Kind.IsDeterministic);
        var hasGaps = heuristics > 0 && columns.Contains(TableColumn.Gap);
        var hasBold = heuristics > 1 && columns.Any(column => column.IsContested());
        return Wording.Paragraph(
            hasRuns ? words["table.runs", cost, runs, cells.Precision] : $"{cost}, {cells.Precision}.",
            hasBold ? words["table.bold"] : null,
            hasBold ? notes.OnStandInsInBold(solvers) : null,
            hasGaps ? notes.OnGaps(rows) : null,
            columns.Contains(TableColumn.P) ? tests.Note() : null,
            rows.Exists(row => row.Scenario[Axes.FecLimit] is SlackLimit) ? words["slack-limit"] : null);
    }

    private List<DisplayColumn> ColumnsOf(SolverEntry solver, IReadOnlyList<TableColumn> shown)
    {
        var own = solver.Kind.IsExact ? shown.Where(column => column == TableColumn.Seconds) : shown;
        var asked = own.Select(column => ColumnOf(solver, column)).OfType<DisplayColumn>();
        List<DisplayColumn> columns = [.. solver.Kind.IsExact ? ExactColumns(solver) : [], .. asked];
        return [.. columns.Take(1).Select(first => ExplainAbsences(first, solver)), .. columns.Skip(1)];
    }

    private IEnumerable<DisplayColumn> ExactColumns(SolverEntry solver)
    {
        var runs = rows.SelectMany(row => row.CellOf(solver).Runs);
        var isProven = runs.All(run => run.Result?.Status != RunStatus.Feasible);
        yield return Column(isProven ? "optimum" : "cost", row => cells.Of(row.MeanOrOptimumOf(solver)));
        if (!isProven)
            yield return Column("bound", row => cells.Of(row.CellOf(solver).Runs[0].Result?.LowerBound));
    }

    private DisplayColumn? ColumnOf(SolverEntry solver, TableColumn column)
    {
        IEnumerable<SolverSummary> Rivals(ScenarioSummary row) =>
            row.Heuristics.Where(cell => column.IsContested() && solvers.Contains(cell.Solver));
        DisplayCell Cost(ScenarioSummary row) =>
            cells.Of(row.CellOf(solver), Rivals(row), cell => column.CostOf(cell), isOurs: true);

        DisplayCell Gap(ScenarioSummary row) => DisplayCell.Gap(row.GapPercent(row.CellOf(solver).Mean), words);

        return column switch
        {
            TableColumn.Seconds => times.Of(rows, row => row.CellOf(solver).Seconds),
            TableColumn.Gap => Column("gap-percent", Gap),
            TableColumn.P => tests.Of(solver),
            TableColumn.MeanSd => Column(
                column.Phrase(), row => cells.WithSpread(Cost(row), row.CellOf(solver).StandardDeviation)),
            TableColumn.Best or TableColumn.Mean or TableColumn.Sd or TableColumn.Median or TableColumn.Worst =>
                Column(column.Phrase(), Cost),
        };
    }

    private DisplayColumn Column(string key, Func<ScenarioSummary, DisplayCell> cell) =>
        DisplayColumn.Of(words[key], rows, cell);

    private DisplayColumn ExplainAbsences(DisplayColumn column, SolverEntry solver)
    {
        DisplayCell Explain(ScenarioSummary row, DisplayCell shown) =>
            row.CellOf(solver).HasCosts ? shown : new DisplayCell(CostCells.Absence(row, row.CellOf(solver), words));
        return column with { Cells = [.. rows.Zip(column.Cells, Explain)] };
    }
}
