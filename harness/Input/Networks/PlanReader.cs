using GridMaint.Input.Csv;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal static class PlanReader
{
    public static Plan Read(string path, Network network, int horizon, Action<string>? onWarning = null)
    {
        var problems = new ProblemList(onWarning);
        var plan = new Plan(network.Assets.Count, horizon);
        using (var table = CsvTable.Open(UserPath.Resolve("", path), ["equipment", "year", "action"], [], problems))
        {
            if (table is not null)
                ReadRows(table, network, plan);
        }

        problems.ThrowIfAny();
        return plan;
    }

    /// <summary>The file's SHA-256 if it has the columns of a plan, and otherwise null.</summary>
    public static string? HashIfPlan(string path)
    {
        using var table = CsvTable.Open(path, ["equipment", "year", "action"], [], new ProblemList());
        return table?.File.Sha256;
    }

    private static void ReadRows(CsvTable table, Network network, Plan plan)
    {
        var numbers = new CsvNumbers(table, "year");
        var assets = network.Assets.Index().ToDictionary(asset => asset.Item.Id, asset => asset.Index, Names.Comparer);
        var actionsOf = network.Types.ToDictionary(type => type.Name, type => type.Actions.Index().ToDictionary(action => action.Item.Name, action => action.Index, Names.Comparer));
        var lines = new Dictionary<(int Asset, long Year), long>();
        while (table.Read())
        {
            var year = numbers.Count("year");
            if (year < 1 || year > plan.Horizon)
            {
                table.Refuse($"Year {year} is outside the horizon.", $"Use a year from 1 to {plan.Horizon}, or raise --horizon.");
                year = null;
            }

            if (!table.TryFind("equipment", assets, "the network", out var asset)
                || !table.TryFind("action", actionsOf[network.Assets[asset].Type], "the actions of its type", out var action)
                || year is null)
                continue;
            if (lines.TryAdd((asset, year.Value), table.Row.Line))
                plan[asset, (int)year] = action;
            else
                table.Refuse($"Line {lines[(asset, year.Value)]} already gives this asset an action in year {year}.", "Keep one action for each asset and year.");
        }
    }
}
