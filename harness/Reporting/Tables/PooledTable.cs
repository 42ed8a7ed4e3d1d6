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

    public DisplayTable Build(Detail detail)
    {
        var points = pools.ConvertAll(pool => (pool.Name, pool.Scenario));
        var names = ScenarioGroup.Of(summary.Manifest, points, words, value => value.AsWritten());
        var counts = Column("pool.networks", pool => DisplayCell.Fixed(pool.Rows.Count, 0, words));

        ColumnGroup GroupOf(SolverEntry solver) => new(words.Title(solver), [.. ColumnsOf(solver, detail)]);
        var solvers = summary.Manifest.Solvers.Select(GroupOf);
        return new DisplayTable([names with { Columns = [.. names.Columns, counts] }, .. solvers], Note());
    }

    private string Note() => Wording.Paragraph(
        $"{words.PresentCost(summary.Manifest)}, {cells.Precision}.",
        words["pool.note"],
        notes.MissingNetworks("networks.unequal", pools),
        words["table.gap", notes.Reference],
        summary.HasRivals ? words["pool.wins-note"] : null,
        pools.Exists(pool => pool.Scenario[Axes.FecLimit] is SlackLimit) ? words["slack-limit"] : null,
        notes.OnSolvers(),
        notes.OnTimes(),
        ScenarioGroup.Omission(pools.Count, summary.Pools.Count, "sizes.csv", words));

    private IEnumerable<DisplayColumn> ColumnsOf(SolverEntry solver, Detail detail)
    {
        yield return Column("mean", pool => MeanCost(pool, solver));
        if (!solver.Kind.IsExact && detail != Detail.Mean)
            yield return Column("gap-percent", pool => DisplayCell.Gap(pool.MeanGap(solver), words));
        if (!solver.Kind.IsExact && summary.HasRivals)
            yield return Column("pool.wins", pool => DisplayCell.Fixed(pool.Wins(solver), 0, words));
        if (detail == Detail.Full)
            yield return Column("seconds", pool => DisplayCell.Time(pool.MeanSeconds(solver), words));
    }

    private DisplayCell MeanCost(Pool pool, SolverEntry solver)
    {
        if (!pool.HasCosts(solver))
            return new DisplayCell(words[pool.Rows.Count == 0 ? "infeasible" : "pool.incomplete"]);

        var cost = cells.Of(pool.MeanCost(solver));
        return pool.HasFallbacks(solver) ? new DisplayCell(cost.Text + RunNotes.FallbackMark) : cost;
    }

    private DisplayColumn Column(string key, Func<Pool, DisplayCell> cell) => DisplayColumn.Of(words[key], pools, cell);
}
