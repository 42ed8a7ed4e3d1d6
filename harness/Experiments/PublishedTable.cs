using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>A paper may print only one of the two.</summary>
internal sealed record PublishedCosts(double? Best, double? Mean);

/// <summary>A published row that is compared with nothing.</summary>
/// <param name="Line">In its file.</param>
/// <param name="Network">As the row spells it.</param>
/// <param name="Solver">As the row spells it.</param>
/// <param name="LikelyMeant">The name of the manifest's that one of the two seems to be a misspelling of.</param>
internal sealed record UnmatchedRow(long Line, string Network, string Solver, string? LikelyMeant);

/// <summary>Costs printed in a paper. Only reporters and <c>recover</c> read them, never a solver.</summary>
internal sealed record PublishedTable
{
    public required InputFile File { get; init; }

    /// <summary>How many the paper prints: the most in any cell, since spreadsheets drop trailing zeros.</summary>
    public required int Decimals { get; init; }

    /// <summary>By scenario, then by solver label.</summary>
    public required IReadOnlyDictionary<ScenarioId, Dictionary<string, PublishedCosts>> Rows { get; init; }

    public required IReadOnlyList<UnmatchedRow> Unmatched { get; init; }

    /// <summary>A row that names a swept label stands for each of its variants.</summary>
    public PublishedCosts? Find(Scenario scenario, SolverEntry solver) => Find(scenario.Id, solver);

    /// <summary>A layout that has no rows of its own takes those of the network that it is a layout of.</summary>
    public PublishedCosts? FindForLayout(Scenario scenario, SolverEntry solver) =>
        Find(scenario, solver) ?? Find(OnOriginal(scenario), solver);

    /// <summary>Whether it has a row for the scenario, or for the one that it is another layout of.</summary>
    public bool Has(Scenario scenario) => Rows.ContainsKey(scenario.Id) || Rows.ContainsKey(OnOriginal(scenario));

    private static ScenarioId OnOriginal(Scenario scenario) =>
        scenario.Id with { Network = (scenario.Network.Original ?? scenario.Network.Name).ToUpperInvariant() };

    private PublishedCosts? Find(ScenarioId scenario, SolverEntry solver) => Rows.TryGetValue(scenario, out var byLabel)
        ? byLabel.GetValueOrDefault(solver.Label) ?? byLabel.GetValueOrDefault(solver.Family)
        : null;
}
