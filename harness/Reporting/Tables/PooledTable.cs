using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

/// <summary>The table of a study with many generated networks: a row for each size and point.</summary>
internal sealed class PooledTable(ExperimentSummary summary, Wording words, CostCells cells, int mostRows)
{
    private readonly List<Pool> pools = [.. summary.Pools.Take(mostRows)];
    private readonly RunNotes notes = new(summary, words);

    private PValueColumns Tests =>
        field ??= new(summary, pools.ConvertAll(pool => pool.All is [var only] ? only : null), words);

    /// <param name="columns">For each heuristic. Null for the usual ones, which count its wins too.</param>
    /// <param name="solvers">To show.</param>
    public DisplayTable Build(IReadOnlyList<TableColumn>? columns, IReadOnlyList<SolverEntry> solvers)
    {
        var points = pools.ConvertAll(pool => (pool.Name, pool.Scenario));
        var names = ScenarioGroup.Of(summary.Manifest, points, words, value => value.AsWritten());
        var counts = Column("pool.networks", pool => DisplayCell.Fixed(pool.Rows.Count, 0, words));
        var times = new TimeColumns(pools.SelectMany(_ => solvers, (pool, solver) => pool.MeanSeconds(solver)), words);
        var shown = columns ?? [TableColumn.Mean, TableColumn.Gap, TableColumn.Seconds];
        var hasWins = columns is null && summary.HasRivals;

        ColumnGroup GroupOf(SolverEntry solver)
        {
            var own = solver.Kind.IsExact ? shown.Intersect([TableColumn.Seconds]).Prepend(TableColumn.Mean) : shown;
            var all = own.Select(column => ColumnOf(solver, column, times)).OfType<DisplayColumn>().ToList();
            if (hasWins && !solver.Kind.IsExact)
                all.Insert(2, Column("pool.wins", pool => DisplayCell.Fixed(pool.Wins(solver), 0, words)));
            var first = all.Take(1).Select(column => ExplainAbsences(column, solver));
            return new ColumnGroup(words.Title(solver), [.. first, .. all.Skip(1)]);
        }

        ColumnGroup[] groups = [names with { Columns = [.. names.Columns, counts] }, .. solvers.Select(GroupOf)];
        return new DisplayTable([.. groups.Where(group => group.Columns.Count > 0)], Note(shown, hasWins))
        {
            Conditions = notes.Conditions(solvers, hasTimes: shown.Contains(TableColumn.Seconds)),
            Omissions = Omissions(),
        };
    }

    private string Note(IReadOnlyList<TableColumn> shown, bool hasWins) => Wording.Paragraph(
        words["pool.note", words.PresentCost(summary.Manifest), cells.Precision],
        shown.Any(column => column is TableColumn.Sd or TableColumn.MeanSd) ? words["pool.spread"] : null,
        shown.Contains(TableColumn.Gap) ? notes.OnGaps(pools.SelectMany(pool => pool.Rows)) : null,
        shown.Contains(TableColumn.P) ? Tests.Note() : null,
        hasWins ? words["pool.wins-note"] : null,
        pools.Exists(pool => pool.Scenario[Axes.FecLimit] is SlackLimit) ? words["slack-limit"] : null);

    private string Omissions() => Wording.Paragraph(
        notes.MissingNetworks("networks.unequal", pools),
        ScenarioGroup.Omission(pools.Count, summary.Pools.Count, "sizes.csv", words));

    private DisplayColumn? ColumnOf(SolverEntry solver, TableColumn column, TimeColumns times) => column switch
    {
        TableColumn.Seconds => times.Of(pools, pool => pool.MeanSeconds(solver)),
        TableColumn.Gap => Column("gap-percent", pool => DisplayCell.Gap(pool.MeanGap(solver), words)),
        TableColumn.P => Tests.Of(solver),
        TableColumn.MeanSd => Column(column.Phrase(), pool => cells.WithSpread(
            MeanCost(pool, solver, column), pool.Mean(solver, cell => cell.StandardDeviation))),
        TableColumn.Best or TableColumn.Mean or TableColumn.Sd or TableColumn.Median or TableColumn.Worst =>
            Column(column.Phrase(), pool => MeanCost(pool, solver, column)),
    };

    private DisplayCell MeanCost(Pool pool, SolverEntry solver, TableColumn column)
    {
        var cost = cells.Of(solver.Kind.IsExact
            ? pool.Rows.Average(row => row.MeanOrOptimumOf(solver))
            : pool.Mean(solver, cell => column.CostOf(cell)));
        return pool.HasFallbacks(solver) ? new DisplayCell(cost.Text + RunNotes.FallbackMark) : cost;
    }

    private DisplayColumn ExplainAbsences(DisplayColumn column, SolverEntry solver)
    {
        DisplayCell Explain(Pool pool, DisplayCell shown) => pool.HasCosts(solver)
            ? shown
            : new DisplayCell(words[pool.Rows.Count == 0 ? "infeasible" : "pool.incomplete"]);
        return column with { Cells = [.. pools.Zip(column.Cells, Explain)] };
    }

    private DisplayColumn Column(string key, Func<Pool, DisplayCell> cell) => DisplayColumn.Of(words[key], pools, cell);
}
