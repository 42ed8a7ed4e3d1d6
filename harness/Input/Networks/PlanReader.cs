using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal sealed class PlanReader(Table table, Network network, Plan plan)
{
    private const int EarliestCalendarYear = 1900;

    private static readonly Column Equipment = new("equipment") { IfEmpty = "Give the asset's id on each row." };
    private static readonly Column Year = new("year", Measure.Count) { IfEmpty = "Write the plan's year, from 1." };
    private static readonly Column Action = new("action") { IfEmpty = "Name it, or write none for no maintenance." };
    private static readonly TableSchema Schema = new("plan", Equipment, Year, Action);

    private readonly Field ids = new(table, Equipment);
    private readonly NumberField years = new(table, Year);
    private readonly Field actions = new(table, Action);
    private readonly Dictionary<string, int> assets = IndexByName(network.Assets.Select(asset => asset.Id));

    private readonly Dictionary<string, Dictionary<string, int>> actionsByType =
        network.Types.ToDictionary(type => type.Name, type => IndexByName(type.Actions.Select(action => action.Name)));

    public static Plan Read(string path, Network network, int horizon, ProblemList? problems = null)
    {
        problems ??= new ProblemList();
        var plan = new Plan(network.Assets.Count, horizon);
        var table = TableFile.Open(UserPath.Resolve("", path), Schema, problems);
        if (table is not null)
            new PlanReader(table, network, plan).ReadRows();
        problems.ThrowIfAny();
        return plan;
    }

    /// <summary>The SHA-256 of a CSV file that has the columns of a plan, and otherwise null.</summary>
    public static string? HashIfPlan(string path)
    {
        var ignored = new ProblemList();
        var content = FileBytes.Read(path, Limits.TableBytes, ignored);
        var readings = content is null ? null : CsvSheet.Readings(content, ignored);
        if (readings is null || Table.Open(readings, Schema, ignored) is not { } table)
            return null;

        // An inventory may well have an id, a year and a kind of maintenance among its columns.
        var keys = table.ColumnMap.Header.Headings.Select(heading => heading.Key);
        var hasOwnNames = Schema.Columns.All(column => keys.Contains(column.Name));
        return hasOwnNames || !table.ColumnMap.Columns.Contains(null) ? table.File.Sha256 : null;
    }

    private static Dictionary<string, int> IndexByName(IEnumerable<string> names)
    {
        var indexes = new Dictionary<string, int>(Names.Comparer);
        foreach (var name in names)
            indexes[name] = indexes.Count;
        return indexes;
    }

    private void ReadRows()
    {
        var lines = new Dictionary<(int Asset, int Year), long>();
        foreach (var row in table.Rows())
        {
            var year = ReadYear();
            if (!ids.TryFind(assets, "is not in the network", out var asset))
                continue;
            if (ReadAction(asset) is not { } action || year is null)
                continue;
            if (lines.TryAdd((asset, year.Value), row.Line))
            {
                plan[asset, year.Value] = action;
                continue;
            }

            var earlier = table.Where.At(lines[(asset, year.Value)]);
            var place = earlier.Sheet is null ? "Line" : "Row";
            var cause = $"{place} {earlier.Line} already gives this asset an action in year {year}.";
            table.Refuse(cause, "Keep one action for each asset and year.");
        }
    }

    private int? ReadYear()
    {
        if (years.Number() is not { } year)
            return null;
        if (year >= 1 && year <= plan.Horizon)
            return (int)year;

        var range = $"from 1 to {plan.Horizon}";
        if (year >= EarliestCalendarYear)
            table.Refuse($"Year {year} is a calendar year.", $"Number the plan's years {range}: its first year is 1.");
        else if (year == 0)
            table.Refuse("Year 0 is outside the horizon: it is today.", $"Number the plan's years {range}.");
        else
            table.Refuse($"Year {year} is outside the horizon.", $"Use a year {range}, or raise --horizon.");
        return null;
    }

    private int? ReadAction(int asset)
    {
        var known = actionsByType[network.Assets[asset].Type];
        var written = actions.Cell.Text;
        if (!known.ContainsKey(written) && Synonyms.Means(written, MaintenanceAction.None))
            return known[MaintenanceAction.None];
        return actions.TryFind(known, "is not in the actions of its type", out var action) ? action : null;
    }
}
