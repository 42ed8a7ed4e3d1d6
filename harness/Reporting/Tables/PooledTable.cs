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

    private bool HasRivals => summary.Manifest.Heuristics.Count() > 1;

    public DisplayTable Build(Detail detail)
    {
        var points = pools.ConvertAll(pool => (pool.Name, pool.Scenario));
        var names = ScenarioGroup.Of(summary.Manifest, points, words, value => value.AsWritten());
        var counts = Numbers("pool.networks", pool => $"{pool.Rows.Count}");

        ColumnGroup GroupOf(SolverEntry solver) => new(words.Title(solver), [.. ColumnsOf(solver, detail)]);
        var solvers = summary.Manifest.Solvers.Select(GroupOf);
        return new DisplayTable([names with { Columns = [.. names.Columns, counts] }, .. solvers], Note());
    }

    private string Note() => Wording.Paragraph(
        $"{words.PresentCost(summary.Manifest)}, {cells.Precision}.",
        words["pool.note"],
        words["table.gap", words.Name("reference", summary.GapReference)],
        HasRivals ? words["pool.wins-note"] : null,
        pools.Exists(pool => pool.Scenario[Axes.FecLimit] is SlackLimit) ? words["slack-limit"] : null,
        new Notes(summary, words).OnSolvers(),
        ScenarioGroup.Omission(pools.Count, summary.Pools.Count, "sizes.csv", words));

    private IEnumerable<DisplayColumn> ColumnsOf(SolverEntry solver, Detail detail)
    {
        yield return new DisplayColumn(words["mean"], pools.ConvertAll(pool => MeanCost(pool, solver)));
        if (!solver.Kind.IsExact && detail != Detail.Mean)
            yield return Numbers("gap-percent", pool => words.Number(pool.MeanGap(solver), "0.000"));
        if (!solver.Kind.IsExact && HasRivals)
            yield return Numbers("pool.wins", pool => $"{pool.Wins(solver)}");
        if (detail == Detail.Full)
            yield return Numbers("seconds", pool => words.Number(pool.MeanSeconds(solver), "0.000"));
    }

    private DisplayCell MeanCost(Pool pool, SolverEntry solver)
    {
        if (!pool.HasCosts(solver))
            return new DisplayCell(words[pool.Rows.Count == 0 ? "infeasible" : "pool.incomplete"]);

        var cost = cells.Of(pool.MeanCost(solver));
        return pool.HasFallbacks(solver) ? new DisplayCell(cost.Text + Notes.FallbackMark) : cost;
    }

    private DisplayColumn Numbers(string key, Func<Pool, string> text) =>
        DisplayColumn.OfNumbers(words[key], pools, text);
}
