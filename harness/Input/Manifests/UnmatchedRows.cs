using GridMaint.Experiments;
using GridMaint.Input.Tables;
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

    public List<UnmatchedRow> Report(Value published, Location file, bool expectsSpareRows)
    {
        var unmatched = new List<UnmatchedRow>();
        var warnings = new RowWarnings();
        foreach (var row in rows.Where(row => !scenarios.Contains(row.Scenario) || !IsLabel(row.Solver)))
        {
            var meant = LikelyMeant(row);
            unmatched.Add(new UnmatchedRow(row.Where.Line, row.Network, row.Solver, meant));
            var cause = $"This row is not compared: {Reason(row)}.";
            var remedy = meant is null ? "Add that to have it compared." : $"Did you mean {Names.Quote(meant)}?";
            if (meant is not null || !expectsSpareRows)
                warnings.Add(row.Where.Line, cause, remedy, topic: cause + remedy);
        }

        warnings.Report(file, published.Problems);
        return unmatched;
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
        var networks = Candidates(row.Network, references.NetworkNames, Shipped.NetworkNames);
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
}
