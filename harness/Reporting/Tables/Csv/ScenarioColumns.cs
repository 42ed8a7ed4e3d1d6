using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>
/// The CSV columns that name a scenario. Those of every study lead each row. Those that only some studies need come
/// last, so that no other column ever moves.
/// </summary>
internal sealed class ScenarioColumns
{
    private const string FallbackName = "fallback_solvers";

    private readonly Column[] leading;
    private readonly Column[] trailing;

    public ScenarioColumns(ExperimentSummary summary, bool namesFallbacks = true)
    {
        leading = [.. ScenarioKey.Naming.Where(key => key.Axis?.Default is null).Select(ColumnOf)];
        var factors = summary.Manifest.UsedAxes.Where(axis => axis.Default is not null).Select(ScenarioKey.Of);
        var fallbacks = namesFallbacks ? Fallbacks(summary) : [];
        trailing = [.. factors.Select(ColumnOf), .. Details(summary, Axes.All), .. fallbacks];
    }

    /// <summary>For rows that begin with these keys, and so take only the columns that come last.</summary>
    public ScenarioColumns(ExperimentSummary summary, IEnumerable<GroupKey> keys)
    {
        var axes = keys.OfType<ScenarioKey>().Select(key => key.Axis).OfType<Axis>();
        leading = [];
        trailing = [.. Details(summary, axes), .. Fallbacks(summary)];
    }

    public object?[] Header(params object?[] others) =>
        [.. leading.Select(column => column.Name), .. others, .. trailing.Select(column => column.Name)];

    /// <summary>A row that is about no one scenario has those cells empty.</summary>
    public object?[] Row(Scenario? scenario, params object?[] others)
    {
        object? Cell(Column column) => scenario is null ? null : column.CellOf(scenario);
        return [.. leading.Select(Cell), .. others, .. trailing.Select(Cell)];
    }

    /// <summary>A cell is empty where the scenarios differ, as limits given by slack do.</summary>
    public object?[] Row(IReadOnlyList<ScenarioSummary> rows, params object?[] others)
    {
        object? Cell(Column column)
        {
            var all = rows.Select(row => column.CellOf(row.Scenario));
            var cells = all.Where(cell => cell is not "").Distinct().ToList();
            return column.Name == FallbackName ? string.Join(' ', cells) : cells is [var shared] ? shared : null;
        }

        return [.. leading.Select(Cell), .. others, .. trailing.Select(Cell)];
    }

    public object?[] Row(Pool pool, params object?[] others) => [pool.Name, .. Row(pool.All, others)[1..]];

    private static Column ColumnOf(ScenarioKey key) => new(key.Name, key.CellOf);

    private static IEnumerable<Column> Details(ExperimentSummary summary, IEnumerable<Axis> axes) =>
        from axis in axes
        from detail in axis.Details
        where summary.Manifest.Scenarios.Any(scenario => detail.CellOf(scenario[axis]) is not null)
        select new Column(detail.Column, scenario => detail.CellOf(scenario[axis]));

    /// <summary>The solvers that have runs with another method's plan, so that no file credits them unmarked.</summary>
    private static Column[] Fallbacks(ExperimentSummary summary)
    {
        var labels = summary.Fallbacks.ToLookup(run => run.Task.Scenario, run => run.Task.Solver.Label);
        return labels.Count == 0 ? [] : [new(FallbackName, scenario => string.Join(' ', labels[scenario].Distinct()))];
    }

    private sealed record Column(string Name, Func<Scenario, object?> CellOf);
}
