using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>Expands grids into scenarios. One that two grids share is kept once.</summary>
internal sealed class GridReader(Discounting discounting, long runsPerScenario)
{
    private static readonly GridKeys Keys = GridKeys.OfGrid;

    private readonly NetworkEntries networks = new();
    private double scenarioCount;
    private double generatedAssets;
    private double scaledAssets;
    private bool isTooLarge;

    /// <summary>Every grid is checked before any network is generated.</summary>
    public List<Scenario> Read(Value? grids)
    {
        var checkedGrids = (grids?.Items() ?? []).Select(Check).OfType<CheckedGrid>().ToList();
        var scenarios = from grid in checkedGrids
                        from entry in grid.Entries
                        from network in networks.NetworksOf(entry)
                        from point in grid.Points
                        select new Scenario(network, point, discounting);
        return [.. scenarios.DistinctBy(scenario => scenario.Id)];
    }

    private static bool HasALimitForEachYear(Dictionary<Axis, AxisValue> point, Value limits)
    {
        var horizon = point[Axes.Horizon].Number;
        if (point[Axes.FecLimit] is not YearlyLimits yearly || yearly.ByYear.Count == horizon)
            return true;
        limits.Refuse(
            $"There are {Plural.Of(yearly.ByYear.Count, "yearly limit")} for a horizon of {horizon}.",
            "Give one for each year, and each horizon a grid of its own. Write 2.5 for one number: [2,5] is two.");
        return false;
    }

    /// <summary>To settle a slack, every asset is gone through once for each factor on the failure rates.</summary>
    private static double ScaledAssets(List<NetworkEntry> entries, Dictionary<Axis, List<AxisValue>> values)
    {
        var hasSlack = values[Axes.FecLimit].Exists(limit => limit is SlackLimit);
        var factors = hasSlack ? values.GetValueOrDefault(Axes.FailureRateFactor)?.Count ?? 0 : 0;
        return factors * entries.Sum(entry => entry.Generated?.TotalAssets ?? entry.MostAssets);
    }

    private CheckedGrid? Check(Value item)
    {
        if (isTooLarge || Fields.Of(item.Called("grid"), Keys.All) is not { } grid)
            return null;

        var entries = (grid[Keys.Network]?.Items() ?? []).Select(networks.Read).OfType<NetworkEntry>().ToList();
        var axes = Axes.All.Where(axis => axis.Default is null || grid[Keys.ByAxis[axis]] is not null).ToList();
        var values = axes.ConvertAll(axis => grid[Keys.ByAxis[axis]] is { } given ? AxisReader.Read(axis, given) : []);
        var networkCount = Math.Max(1, entries.Sum(entry => entry.Count));
        generatedAssets += entries.Sum(entry => entry.Generated?.TotalAssets ?? 0);
        scaledAssets += ScaledAssets(entries, axes.Zip(values).ToDictionary());
        if (!HasRoomFor(networkCount * Combinations.Count(values.Select(list => list.Count)), item))
            return null;

        var points = Combinations.Of(values)
            .Select(point => axes.Zip(point).ToDictionary())
            .Where(point => HasALimitForEachYear(point, grid[Keys.ByAxis[Axes.FecLimit]]!))
            .ToList();
        var horizon = points.Select(point => (int)point[Axes.Horizon].Number).DefaultIfEmpty().Max();
        entries.RemoveAll(entry => !NetworkReader.CheckSize(entry.MostAssets, horizon, item.Where, item.Problems));
        return new CheckedGrid(entries, points);
    }

    private bool HasRoomFor(double scenarios, Value grid)
    {
        scenarioCount += scenarios;
        var runCount = scenarioCount * runsPerScenario;
        if (scenarioCount > Limits.Scenarios || runCount > Limits.Runs)
        {
            var size = $"{scenarioCount:N0} scenarios and {runCount:N0} runs";
            var limit = $"{Limits.Scenarios:N0} scenarios or {Limits.Runs:N0} runs";
            RefuseSize(grid, size, limit, "Use fewer values or runs, or split the manifest.");
        }
        else if (generatedAssets > Limits.GeneratedAssets)
        {
            var size = $"{generatedAssets:N0} generated assets";
            RefuseSize(grid, size, $"{Limits.GeneratedAssets:N0}", "Use smaller or fewer networks.");
        }
        else if (scaledAssets > Limits.AssetsTimesRateFactors)
        {
            var size = $"{scaledAssets:N0} assets times values of failure_rate_factor";
            RefuseSize(grid, size, $"{Limits.AssetsTimesRateFactors:N0} with a slack", "Use fewer factors.");
        }

        return !isTooLarge;
    }

    private void RefuseSize(Value grid, string size, string limit, string remedy)
    {
        isTooLarge = true;
        grid.Refuse($"The grids come to {size}, over the limit of {limit}.", remedy);
    }

    private sealed record CheckedGrid(List<NetworkEntry> Entries, List<Dictionary<Axis, AxisValue>> Points);
}
