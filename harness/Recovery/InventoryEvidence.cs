using GridMaint.Experiments;
using GridMaint.Solvers;
using MathNet.Numerics;

namespace GridMaint.Recovery;

/// <summary>Types that cost the same when left alone, so that no loose row can tell them apart.</summary>
internal sealed record AssetKind(IReadOnlyList<EquipmentType> Types)
{
    public string Name => string.Join(" + ", Types.Select(type => type.Name));
}

/// <summary>A scenario whose limit calls for no work, and its published cost.</summary>
internal sealed record LooseRow(Scenario Scenario, double Printed);

/// <summary>
/// What a paper prints about one network: its types, its number of assets, and its loose rows.
/// The search sees nothing else; the network's own equipment is counted only to compare with the answer.
/// </summary>
internal sealed class InventoryEvidence
{
    private readonly double lastDigit;

    public InventoryEvidence(Manifest manifest, NamedNetwork network, PublishedTable published)
    {
        Network = network;
        lastDigit = Math.Pow(10, -published.Decimals);
        var twins = network.Network.Types.GroupBy(type => (type.CorrectiveCost, type.FailureRate, type.Actions[0]));
        Kinds = [.. twins.Select(types => new AssetKind([.. types]))];

        // A loose row shows in the table itself: every solver's best and mean are one number.
        Rows = [.. from scenario in manifest.Scenarios
                   where scenario.Network == network
                   let cells = published.Rows.GetValueOrDefault(scenario.Id)?.Values
                   where cells?.Count > 1
                   let figures = cells.SelectMany(cell => new[] { cell.Best, cell.Mean })
                   let costs = figures.OfType<double>().Distinct().ToList()
                   where costs.Count == 1
                   select new LooseRow(scenario, costs[0])];
    }

    public NamedNetwork Network { get; }

    public IReadOnlyList<AssetKind> Kinds { get; }

    public IReadOnlyList<LooseRow> Rows { get; }

    public int AssetCount => Network.Network.Assets.Count;

    public int[] ActualInventory => [.. Kinds.Select(CountInNetwork)];

    public bool HasTheKindsOf(InventoryEvidence other) =>
        Kinds.Select(kind => kind.Name).SequenceEqual(other.Kinds.Select(kind => kind.Name));

    /// <summary>How many inventories there are that hold at least a given one.</summary>
    public double Inventories(int[] least)
    {
        var free = AssetCount - least.Sum();
        var dividers = Kinds.Count - 1;
        return Math.Round(Math.Exp(SpecialFunctions.BinomialLn(free + dividers, dividers)));
    }

    public SearchResult Search(Discounting discounting, int[] least, CancellationToken cancellation)
    {
        double[] printed = [.. Rows.Select(row => row.Printed)];
        return InventorySearch.Run(UnitCosts(discounting), printed, lastDigit, AssetCount, least, cancellation);
    }

    public double CostOf(int[] inventory, int row, Discounting discounting) =>
        UnitCosts(discounting).Select((costs, kind) => inventory[kind] * costs[row]).Sum();

    private static double UnmaintainedCost(EquipmentType type, Problem terms, Discounting discounting)
    {
        var alone = new Network([type], [new Section("only", null, 1, 0)], [new Asset("one", "only", type.Name)]);
        var problem = new Problem(alone, terms.Horizon, fecLimit: 0, terms.InterestRate, discounting);
        return NoMaintenance.Of(problem).Cost;
    }

    private int CountInNetwork(AssetKind kind) =>
        Network.Network.Assets.Count(asset => kind.Types.Any(type => type.Name == asset.Type));

    /// <summary>By kind, then by row.</summary>
    private double[][] UnitCosts(Discounting discounting) =>
        [.. Kinds.Select(kind => UnitCosts(kind.Types[0], discounting))];

    private double[] UnitCosts(EquipmentType type, Discounting discounting) =>
        [.. Rows.Select(row => UnmaintainedCost(type, row.Scenario.Problem, discounting))];
}
