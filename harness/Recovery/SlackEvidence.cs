using GridMaint.Input.Manifests;
using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Recovery;

/// <summary>Types that cost the same when left alone, so that no slack row can tell them apart.</summary>
internal sealed record AssetKind(string Name, IReadOnlyList<EquipmentType> Types);

/// <summary>
/// What a paper prints about one network: its types, its number of assets, and its slack rows.
/// The search sees nothing else; the network's own equipment is counted only to compare with the answer.
/// </summary>
internal sealed class SlackEvidence
{
    private readonly double lastDigit;

    public SlackEvidence(Manifest manifest, NamedNetwork network, PublishedTable published)
    {
        Network = network;
        lastDigit = Math.Pow(10, -published.Decimals);
        Kinds = [.. network.Network.Types.GroupBy(type => (type.CorrectiveCost, type.FailureRate, type.Actions[0]))
            .Select(twins => new AssetKind(string.Join(" + ", twins.Select(type => type.Name)), [.. twins]))];

        // A slack row shows in the table itself: every solver's best and mean are one number.
        Rows = [.. from scenario in manifest.Scenarios
                   where scenario.Network == network
                   let cells = published.Rows.GetValueOrDefault(scenario.Id)?.Values
                   where cells?.Count > 1
                   let costs = cells.SelectMany(cell => new[] { cell.Best, cell.Mean }).Distinct().ToList()
                   where costs.Count == 1
                   select (scenario, costs[0])];
    }

    public NamedNetwork Network { get; }

    public IReadOnlyList<AssetKind> Kinds { get; }

    public IReadOnlyList<(Scenario Scenario, double Printed)> Rows { get; }

    public int AssetCount => Network.Network.Assets.Count;

    public int[] ActualInventory => [.. Kinds.Select(kind => Network.Network.Assets.Count(asset => kind.Types.Any(type => type.Name == asset.Type)))];

    /// <summary>How many inventories there are that hold at least a given one.</summary>
    public double Inventories(int[] least) => Math.Round(Math.Exp(MathNet.Numerics.SpecialFunctions.BinomialLn(AssetCount - least.Sum() + Kinds.Count - 1, Kinds.Count - 1)));

    public SearchResult Search(Discounting discounting, int[] least, CancellationToken cancellation) =>
        InventorySearch.Run(UnitCosts(discounting), [.. Rows.Select(row => row.Printed)], lastDigit, AssetCount, least, cancellation);

    public double CostOf(int[] inventory, int row, Discounting discounting) => UnitCosts(discounting).Select((costs, kind) => inventory[kind] * costs[row]).Sum();

    private double[][] UnitCosts(Discounting discounting) => [.. Kinds.Select(kind =>
    {
        var alone = new Network([kind.Types[0]], [new Section("only", null, 1, 0)], [new Asset("one", "only", kind.Types[0].Name)]);
        return Rows.Select(row => new Problem(alone, row.Scenario.Horizon, 0, row.Scenario.InterestRate, discounting).Evaluate(new Plan(1, row.Scenario.Horizon)).Cost).ToArray();
    })];
}
