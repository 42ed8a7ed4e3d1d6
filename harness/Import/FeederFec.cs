using GridMaint.Import.Tracing;
using GridMaint.Solvers;

namespace GridMaint.Import;

/// <summary>A feeder's FEC in the model, at the example rates, beside its record.</summary>
/// <param name="Id">As the filing has it.</param>
/// <param name="Count">Its customers in the area, traced or not.</param>
/// <param name="Model">Null if none of them is traced.</param>
internal sealed record FeederFec(string Id, CustomerCount Count, double? Model)
{
    /// <summary>What the equipment does not explain.</summary>
    public double BaseRate => Math.Max(0, (Count.RecordedFec - Model) ?? 0);

    /// <summary>Below 1 if the equipment alone would be over the record.</summary>
    public double RateFactor => Model > Count.RecordedFec ? Count.RecordedFec.Value / Model.Value : 1;

    public static List<FeederFec> Of(Area area, Inventory inventory, Network network)
    {
        // A section is interrupted by its own assets, and by all that interrupts its parent.
        var rates = network.Sections.ToDictionary(section => section.Name, _ => 0.0);
        foreach (var (index, asset) in network.Assets.Index())
            rates[asset.Section] += network.TypeOf(index).FailureRate * asset.Quantity;
        var interruptions = new Dictionary<string, double>();
        foreach (var section in network.Sections)
        {
            rates[section.Name] += section.Parent is null ? 0 : rates[section.Parent];
            var feeder = inventory.FeederOfSection[section.Name];
            interruptions[feeder] = interruptions.GetValueOrDefault(feeder) + (rates[section.Name] * section.Customers);
        }

        var feeders = new List<FeederFec>();
        foreach (var (id, count) in area.ByFeeder)
            feeders.Add(new FeederFec(id, count, count.Traced > 0 ? interruptions[id] / count.Traced : null));
        return feeders;
    }

    /// <summary>The network in which each feeder that has a record agrees with it.</summary>
    public static Network Match(List<FeederFec> feeders, Inventory inventory, Network network)
    {
        var byId = feeders.ToDictionary(feeder => feeder.Id);
        FeederFec? FeederOf(string section) => byId.GetValueOrDefault(inventory.FeederOfSection[section]);

        var sections = from section in network.Sections
                       let baseRate = section.Parent is null ? FeederOf(section.Name)?.BaseRate : null
                       select section with { BaseFailureRate = baseRate ?? 0 };
        var assets = from asset in network.Assets.Index()
                     let rate = network.TypeOf(asset.Index).FailureRate
                     let factor = FeederOf(asset.Item.Section)?.RateFactor
                     select rate > 0 && factor < 1 ? asset.Item with { FailureRate = rate * factor } : asset.Item;
        return new Network(network.Types, sections, assets);
    }
}
