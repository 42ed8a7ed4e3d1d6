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
    private bool isTooLarge;

    public List<Scenario> Read(Value? grids)
    {
        var scenarios = (grids?.Items() ?? []).SelectMany(ReadGrid);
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

    private IEnumerable<Scenario> ReadGrid(Value item)
    {
        if (isTooLarge || Fields.Of(item.Called("grid"), Keys.All) is not { } grid)
            return [];
        var networkItems = grid[Keys.Network]?.Items() ?? [];
        var axes = Axes.All.Where(axis => axis.Default is null || grid[Keys.ByAxis[axis]] is not null).ToList();
        var values = axes.ConvertAll(axis => grid[Keys.ByAxis[axis]] is { } given ? AxisReader.Read(axis, given) : []);
        if (!HasRoomFor(Combinations.Count([networkItems.Count, .. values.Select(list => list.Count)]), item))
            return [];

        var points = Combinations.Of(values)
            .Select(point => axes.Zip(point).ToDictionary())
            .Where(point => HasALimitForEachYear(point, grid[Keys.ByAxis[Axes.FecLimit]]!))
            .ToList();
        return from network in networkItems.Select(networks.Read).OfType<NamedNetwork>().ToList()
               from point in points
               where NetworkReader.CheckSize(network, (int)point[Axes.Horizon].Number, item.Where, item.Problems)
               select new Scenario(network, point, discounting);
    }

    private bool HasRoomFor(double scenarios, Value grid)
    {
        scenarioCount += scenarios;
        var runCount = scenarioCount * runsPerScenario;
        isTooLarge = scenarioCount > Limits.Scenarios || runCount > Limits.Runs;
        if (isTooLarge)
        {
            var size = $"{scenarioCount:N0} scenarios and {runCount:N0} runs";
            var limit = $"{Limits.Scenarios:N0} scenarios or {Limits.Runs:N0} runs";
            grid.Refuse(
                $"The grids come to {size}, over the limit of {limit}.",
                "Use fewer values or runs, or split the manifest.");
        }

        return !isTooLarge;
    }
}
