using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>
/// The CSV columns that name a scenario. Those of every study lead each row. Those that only some studies need come
/// last, so that no other column ever moves.
/// </summary>
internal sealed class ScenarioColumns(ExperimentSummary summary, bool namesFallbacks = true)
{
    private const string FallbackName = "fallback_solvers";

    private static readonly Column[] Leading =
    [
        new("network", scenario => scenario.Network.Name),
        .. Axes.All.Where(axis => axis.Default is null).Select(NumberOf),
    ];

    private readonly Column[] trailing =
    [
        .. summary.Manifest.UsedAxes.Where(axis => axis.Default is not null).Select(NumberOf),
        .. from axis in Axes.All
           from detail in axis.Details
           where summary.Manifest.Scenarios.Any(scenario => detail.CellOf(scenario[axis]) is not null)
           select new Column(detail.Column, scenario => detail.CellOf(scenario[axis])),
        .. namesFallbacks && summary.Fallbacks.Count > 0 ? [FallbackColumn(summary)] : Array.Empty<Column>(),
    ];

    public object?[] Header(params object?[] others) =>
        [.. Leading.Select(column => column.Name), .. others, .. trailing.Select(column => column.Name)];

    /// <summary>A row that is about no one scenario has those cells empty.</summary>
    public object?[] Row(Scenario? scenario, params object?[] others)
    {
        object? Cell(Column column) => scenario is null ? null : column.CellOf(scenario);
        return [.. Leading.Select(Cell), .. others, .. trailing.Select(Cell)];
    }

    /// <summary>A cell is empty where the pool's scenarios differ, as limits given by slack do.</summary>
    public object?[] Row(Pool pool, params object?[] others)
    {
        object? Cell(Column column)
        {
            var all = pool.All.Select(row => column.CellOf(row.Scenario));
            var cells = all.Where(cell => cell is not "").Distinct().ToList();
            return column.Name == FallbackName ? string.Join(' ', cells) : cells is [var shared] ? shared : null;
        }

        return [pool.Name, .. Leading.Skip(1).Select(Cell), .. others, .. trailing.Select(Cell)];
    }

    private static Column NumberOf(Axis axis) => new(axis.Key, scenario => scenario[axis].Number);

    /// <summary>The solvers that have runs with another method's plan, so that no file credits them unmarked.</summary>
    private static Column FallbackColumn(ExperimentSummary summary)
    {
        var labels = summary.Fallbacks.ToLookup(run => run.Task.Scenario, run => run.Task.Solver.Label);
        return new Column(FallbackName, scenario => string.Join(' ', labels[scenario].Distinct()));
    }

    private sealed record Column(string Name, Func<Scenario, object?> CellOf);
}
