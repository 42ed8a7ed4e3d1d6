namespace GridMaint.Tests.Support;

/// <summary>A small manifest that draws nothing. A test sets the keys that matter to it, each as YAML.</summary>
internal sealed record Study
{
    public string Runs { get; init; } = "3";

    public string Solvers { get; init; } = "[agh, bps, exact]";

    public string Network { get; init; } = "net";

    public string Horizon { get; init; } = "3";

    public string FecLimit { get; init; } = "[0.30, 0.40]";

    public string InterestRate { get; init; } = "10%";

    public string Figures { get; init; } = "{ draw: [] }";

    /// <summary>Further lines, which follow the others.</summary>
    public string OtherKeys { get; init; } = "";

    public override string ToString() => $"""
        version: 1
        runs: {Runs}
        solvers: {Solvers}
        grids:
          - network: {Network}
            horizon: {Horizon}
            fec_limit: {FecLimit}
            interest_rate: {InterestRate}
        figures: {Figures}
        {OtherKeys}
        """;
}
