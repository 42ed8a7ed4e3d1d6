using GridMaint.Experiments;
using GridMaint.Input;
using GridMaint.Solvers;

namespace GridMaint.Recovery;

/// <summary>
/// Searches each network's inventory, the smallest network first, and tells what it finds as it goes.
/// </summary>
internal sealed class InventoryRecovery(Manifest manifest, Terminal terminal, CancellationToken cancellation)
{
    private const double MostInventories = 1e11;

    private readonly List<Recovered> recovered = [];

    /// <summary>Says whether each inventory is unique, and is the one in its network's files.</summary>
    public bool RecoverAll()
    {
        var allRecovered = true;
        foreach (var evidence in GatherEvidence())
        {
            var found = Recover(evidence);
            allRecovered &= found?.Inventory.SequenceEqual(evidence.ActualInventory) == true;
            if (found is not null)
                recovered.Add(found);
        }

        var conclusions = recovered.Select(found => $"{found.Name}'s files hold {found.Conclusion}.");
        terminal.Print(allRecovered
            ? $"Recovered: {string.Join(' ', conclusions)}"
            : "Not recovered: an inventory is missing, is not unique, or differs from its network's files.");
        return allRecovered;
    }

    private List<InventoryEvidence> GatherEvidence()
    {
        var networks = manifest.Published is null ? [] : manifest.Networks;
        var all = networks.Select(network => new InventoryEvidence(manifest, network, manifest.Published!));
        var usable = all.Where(evidence => evidence.Rows.Count > 0).OrderBy(evidence => evidence.AssetCount).ToList();
        var where = new Location(manifest.File.Path, 1);
        if (usable.Count == 0)
        {
            const string Remedy = "Add 'published:' with such a row, where two solvers have the same best and mean.";
            throw new InputException(where, "No published row has a limit that needs no maintenance.", Remedy);
        }

        if (usable.Find(evidence => evidence.Inventories([]) > MostInventories) is { } huge)
        {
            var cause = $"{huge.Network.Name} has more than the limit of {MostInventories:G1} possible inventories.";
            throw new InputException(where, cause, "Leave that network out.");
        }

        return usable;
    }

    private Recovered? Recover(InventoryEvidence evidence)
    {
        var size = $"{evidence.AssetCount} assets of {evidence.Kinds.Count} kinds";
        terminal.Print($"{evidence.Network.Name}: {size}, {Plural.Of(evidence.Rows.Count, "row")} with no maintenance");
        var smaller = recovered.LastOrDefault();
        Recovered? found = null;
        foreach (var (name, convention) in Discountings.ByName)
        {
            terminal.Print($"  {name} discounting{(convention == Discounting.EndOfYear ? " (Eq. 7 as printed)" : "")}");
            var result = Search(evidence, convention, least: new int[evidence.Kinds.Count], condition: "");

            // Too few rows leave a larger network open. That it enlarges the smaller one is then the deciding fact.
            var contained = result.MatchCount > 1 && smaller?.Evidence.HasTheKindsOf(evidence) == true ? smaller : null;
            if (contained is not null)
                result = Search(evidence, convention, contained.Inventory, $" that contain {contained.Name}'s");
            if (convention == manifest.Discounting && result.MatchCount == 1)
                found = new Recovered(evidence, result.FirstMatch!, contained);
        }

        if (found is not null)
            Show(found);
        terminal.Print("");
        return found;
    }

    private SearchResult Search(InventoryEvidence evidence, Discounting convention, int[] least, string condition)
    {
        var result = evidence.Search(convention, least, cancellation);
        var matches = result.MatchCount switch
        {
            0 => "none fits",
            1 => "exactly 1 fits",
            var many => $"{many:N0} fit",
        };
        var rival = result.MatchCount == 0 ? "nearest" : "next best";
        var miss = double.IsFinite(result.NearestMiss) ? $"; the {rival} misses by {result.NearestMiss:G2}" : "";
        terminal.Print($"    of {evidence.Inventories(least):N0} inventories{condition}, {matches}{miss}");
        return result;
    }

    private void Show(Recovered found)
    {
        var (evidence, inventory, _) = found;
        terminal.Print($"  {found.Conclusion}, with {Discountings.NameOf(manifest.Discounting)} discounting");
        foreach (var (kind, count, actual) in evidence.Kinds.Zip(inventory, evidence.ActualInventory))
        {
            var mismatch = count == actual ? "" : $" (the network's files have {actual})";
            terminal.Print($"    {count,3} {kind.Name}{mismatch}");
        }

        foreach (var (index, row) in evidence.Rows.Index())
        {
            var cost = evidence.CostOf(inventory, index, manifest.Discounting);
            terminal.Print($"    {row.Scenario}: costs {cost:0.000000}, published {row.Printed:0.0000}");
        }
    }

    private sealed record Recovered(InventoryEvidence Evidence, int[] Inventory, Recovered? Contained)
    {
        public string Name => Evidence.Network.Name;

        public string Conclusion =>
            $"the only inventory that fits{(Contained is null ? "" : $" and contains {Contained.Name}'s")}";
    }
}
