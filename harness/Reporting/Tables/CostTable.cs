using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Running;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting.Tables;

/// <summary>How much of each solver a table shows, for screens that cannot take it all.</summary>
internal enum Detail
{
    Full,
    BestAndMean,
    Mean,
}

/// <summary>Our Table 2: a row for each scenario, and columns for each solver.</summary>
internal sealed class CostTable
{
    private readonly ExperimentSummary summary;
    private readonly Wording words;
    private readonly List<ScenarioSummary> rows;
    private readonly CostCells cells;
    private readonly bool hasBounds;
    private readonly PooledTable? pooled;

    public CostTable(ExperimentSummary summary, Wording words, int mostRows = int.MaxValue, bool isRounded = false)
    {
        this.summary = summary;
        this.words = words;
        rows = [.. summary.Rows.Take(mostRows)];
        var costs = rows.SelectMany(row => row.Cells).SelectMany(cell => cell.Costs);
        cells = CostCells.AsAsked(summary.Manifest.Tables, words)
            ?? new CostCells(new CostFormat(costs, words), isRounded, words);
        hasBounds = summary.GapReference != GapReference.BestFound;
        pooled = summary.IsPooled ? new PooledTable(summary, words, cells, mostRows) : null;
    }

    public DisplayTable Build(Detail detail = Detail.Full)
    {
        if (pooled is not null)
            return pooled.Build(detail);

        var manifest = summary.Manifest;
        ColumnGroup GroupOf(SolverEntry solver) => new(words.Title(solver), ColumnsOf(solver, detail));
        var solvers = manifest.Solvers.Select(GroupOf);
        return new DisplayTable([ScenarioGroup.Of(manifest, rows, words), .. solvers], Note(detail));
    }

    private string Note(Detail detail)
    {
        var manifest = summary.Manifest;
        var heuristics = manifest.Heuristics.Count();
        var hasGaps = detail == Detail.Full && hasBounds && heuristics > 0;
        var notes = new RunNotes(summary, words);
        return Wording.Paragraph(
            $"{words.PresentCost(manifest)}, {cells.Precision}.",
            heuristics > 0 ? words["table.runs", words.Count(manifest.Runs, "run")] : null,
            notes.OnSolvers(),
            detail == Detail.Full ? notes.OnTimes() : null,
            heuristics > 1 ? words["table.bold"] : null,
            hasGaps ? words["table.gap", notes.Reference] : null,
            ScenarioGroup.Omission(rows.Count, summary.Rows.Count, "table.csv", words));
    }

    private List<DisplayColumn> ColumnsOf(SolverEntry solver, Detail detail)
    {
        var columns = (solver.Kind.IsExact ? ExactColumns(solver) : HeuristicColumns(solver, detail)).ToList();
        if (detail == Detail.Full)
            columns.Add(Column("seconds", row => DisplayCell.Time(row.CellOf(solver).Seconds, words)));
        columns[0] = ExplainAbsences(columns[0], solver);
        return columns;
    }

    private IEnumerable<DisplayColumn> ExactColumns(SolverEntry solver)
    {
        var runs = rows.SelectMany(row => row.CellOf(solver).Runs);
        var isProven = runs.All(run => run.Result?.Status != RunStatus.Feasible);
        DisplayColumn Costs(string key, Func<SolverSummary, double?> costOf) =>
            Column(key, row => cells.Of(costOf(row.CellOf(solver))));

        yield return Costs(isProven ? "optimum" : "cost", cell => cell.Best);
        if (!isProven)
            yield return Costs("bound", cell => cell.Runs[0].Result?.LowerBound);
    }

    private IEnumerable<DisplayColumn> HeuristicColumns(SolverEntry solver, Detail detail)
    {
        DisplayColumn Costs(CostStatistic statistic) =>
            Column(statistic.Name, row => cells.Of(row.CellOf(solver), row.Heuristics, statistic.Ours, isOurs: true));
        double? Gap(ScenarioSummary row) => row.LowerBound is null ? null : row.GapPercent(row.CellOf(solver).Mean);

        if (detail != Detail.Mean)
            yield return Costs(CostStatistic.Best);
        yield return Costs(CostStatistic.Mean);
        if (detail == Detail.Full && hasBounds)
            yield return Column("gap-percent", row => DisplayCell.Gap(Gap(row), words));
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
