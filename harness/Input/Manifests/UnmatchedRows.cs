using GridMaint.Experiments;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>
/// Names the published rows that are compared with nothing, and tells slips from rows of other studies.
/// </summary>
internal sealed class UnmatchedRows(List<PublishedRow> rows, References references, Catalogue catalogue)
{
    private readonly HashSet<ScenarioId> scenarios = [.. references.Scenarios.Select(scenario => scenario.Id)];
    private readonly ILookup<ScenarioId, string> publishedLabels =
        rows.ToLookup(row => row.Scenario, row => row.Solver);

    public List<UnmatchedRow> Report(Value published)
    {
        var unmatched = rows.FindAll(row => !scenarios.Contains(row.Scenario) || !IsLabel(row.Solver));
        var meant = unmatched.ToDictionary(row => row, LikelyMeant);
        foreach (var alike in unmatched.GroupBy(row => (Reason: Reason(row), Meant: meant[row])))
        {
            // Rows that a base manifest names are expected to outnumber the part that is kept of it.
            if (alike.Key.Meant is null && references.IsOutdated(published))
                continue;
            var lines = LineRanges(alike.Select(row => row.Where.Line));
            var subject = alike.Count() == 1 ? "This row is" : $"The rows on lines {lines} are";
            var remedy = alike.Key.Meant is { } name
                ? $"Did you mean {Names.Quote(name)}?"
                : "Add that to the manifest if you want it compared.";
            published.Problems.Warn(alike.First().Where, $"{subject} not compared: {alike.Key.Reason}.", remedy);
        }

        return unmatched.ConvertAll(row => new UnmatchedRow(row.Where.Line, row.Network, row.Solver, meant[row]));
    }

    /// <summary>Such as "4-7, 9".</summary>
    private static string LineRanges(IEnumerable<long> lines)
    {
        var runs = lines.Index().GroupBy(line => line.Item - line.Index, line => line.Item);
        var ranges = runs.Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}");
        return string.Join(", ", ranges);
    }

    private bool IsLabel(string solver) => references.Labels.Contains(solver, Names.Comparer);

    private bool IsNetwork(string network) => references.NetworkNames.Contains(network, Names.Comparer);

    private string Reason(PublishedRow row) =>
        !IsNetwork(row.Network) ? $"the manifest has no network {Names.Quote(row.Network)}"
        : !IsLabel(row.Solver) ? $"the manifest has no solver labelled {Names.Quote(row.Solver)}"
        : "no grid has such a scenario";

    /// <summary>
    /// A slip is near a name of the manifest's, names nothing real, and leaves a cell without its published cost.
    /// </summary>
    private string? LikelyMeant(PublishedRow row)
    {
        var networks = Candidates(row.Network, references.NetworkNames, RealNetworks());
        var solvers = Candidates(row.Solver, references.Labels, catalogue.Solvers.Select(kind => kind.Name));
        var corrections = from network in networks
                          let scenario = row.Scenario with { Network = network.ToUpperInvariant() }
                          where scenarios.Contains(scenario)
                          from solver in solvers
                          where !publishedLabels[scenario].Contains(solver, Names.Comparer)
                          select network == row.Network ? solver : network;
        return corrections.FirstOrDefault();
    }

    private static List<string> Candidates(string typed, IReadOnlyList<string> known, IEnumerable<string> real)
    {
        if (known.Contains(typed, Names.Comparer))
            return [typed];
        var near = known.Where(name => Names.LooksMisspelt(typed, name)).ToList();
        return near.Count == 0 || real.Contains(typed, Names.Comparer) ? [] : near;
    }

    private IEnumerable<string> RealNetworks()
    {
        var networks = references.Scenarios.Select(scenario => scenario.Network).Distinct();
        var neighbours = from network in networks
                         let parent = new FileInfo(network.Files[0].Path).Directory?.Parent
                         from folder in parent?.GetDirectories("*", new EnumerationOptions()) ?? []
                         select folder.Name;
        return neighbours.Concat(Shipped.NetworkNames);
    }
}
