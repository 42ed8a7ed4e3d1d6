using System.CommandLine;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Recovery;
using GridMaint.Solvers;

namespace GridMaint.Commands;

internal static class RecoverCommand
{
    private const double MostInventories = 1e11;

    public static Command Create(Host host)
    {
        var path = new Argument<string>("MANIFEST") { Description = "A manifest with published costs.", DefaultValueFactory = _ => "paper" };
        var command = new Command("recover", "Find, by exhaustive search, the equipment inventory behind a paper's costs under slack limits.") { path };
        command.SetAction(parsed =>
        {
            var manifest = ManifestReader.Read(parsed.GetRequiredValue(path), host.Solvers);
            var cases = manifest.Published is { } published
                ? manifest.Networks.Select(network => new SlackEvidence(manifest, network, published)).Where(evidence => evidence.Rows.Count > 0).OrderBy(evidence => evidence.AssetCount).ToList()
                : [];
            var where = new Location(manifest.File.Path, 1);
            if (cases.Count == 0)
                throw new InputException(where, "There is no slack row to recover from.", "Add 'published:' with a row where two solvers' best and mean are all equal.");
            if (cases.Find(evidence => evidence.Inventories([]) > MostInventories) is { } huge)
                throw new InputException(where, $"{huge.Network.Name} has more than the limit of {MostInventories:G1} possible inventories.", "Leave that network out.");

            (SlackEvidence Evidence, int[] Inventory)? smaller = null;
            var allRecovered = true;
            foreach (var evidence in cases)
            {
                var inventory = Recover(evidence, smaller, manifest.Discounting, host);
                allRecovered &= inventory?.SequenceEqual(evidence.ActualInventory) == true;
                smaller = inventory is null ? smaller : (evidence, inventory);
            }

            host.Terminal.Out.WriteLine(allRecovered
                ? "Recovered: each inventory is the only one that fits, as stated above, and is the one in its network's files."
                : "Not recovered: an inventory is missing, is not unique, or differs from its network's files.");
            return allRecovered ? ExitCode.Done : ExitCode.Failed;
        });
        return command;
    }

    private static int[]? Recover(SlackEvidence evidence, (SlackEvidence Evidence, int[] Inventory)? smaller, Discounting discounting, Host host)
    {
        var output = host.Terminal.Out;
        output.WriteLine($"{evidence.Network.Name}: {evidence.AssetCount} assets of {evidence.Kinds.Count} kinds, {Words.Count(evidence.Rows.Count, "slack row")}");
        int[]? found = null;
        foreach (var (name, convention) in Keys.Discountings)
        {
            output.WriteLine($"  {name} discounting{(convention == Discounting.EndOfYear ? " (Eq. 7 as printed)" : "")}");
            var result = Search(convention, new int[evidence.Kinds.Count], "");

            // Too few rows leave a larger network open. That it enlarges the smaller one is then the deciding fact.
            if (result.MatchCount > 1 && smaller is var (inner, least) && inner.Kinds.Select(kind => kind.Name).SequenceEqual(evidence.Kinds.Select(kind => kind.Name)))
                result = Search(convention, least, $" that contain {inner.Network.Name}'s");
            if (convention == discounting && result.MatchCount == 1)
                found = result.FirstMatch;
        }

        if (found is not null)
        {
            output.WriteLine($"  the one inventory, under {Keys.NameOf(discounting)} discounting");
            foreach (var (kind, count, actual) in evidence.Kinds.Zip(found, evidence.ActualInventory))
                output.WriteLine($"    {count,3} {kind.Name}{(count == actual ? "" : $" (the network's files have {actual})")}");
            foreach (var (index, (scenario, printed)) in evidence.Rows.Index())
                output.WriteLine($"    {scenario}: costs {evidence.CostOf(found, index, discounting):0.000000}, published {printed:0.0000}");
        }

        output.WriteLine();
        return found;

        SearchResult Search(Discounting convention, int[] least, string condition)
        {
            var result = evidence.Search(convention, least, host.Cancellation);
            var matches = result.MatchCount switch { 0 => "none fits", 1 => "exactly 1 fits", var many => $"{many:N0} fit" };
            var miss = double.IsFinite(result.NearestMiss) ? $"; the {(result.MatchCount == 0 ? "nearest" : "next best")} misses by {result.NearestMiss:G2}" : "";
            output.WriteLine($"    of {evidence.Inventories(least):N0} inventories{condition}, {matches}{miss}");
            return result;
        }
    }
}
