using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Benchmarks;

/// <summary>One problem of a race, at 10% interest.</summary>
/// <param name="Network">A folder, or the size and kind of a seeded network, such as "150 by-quantity".</param>
/// <param name="Horizon">In years.</param>
internal sealed record RaceCase(string Network, int Horizon)
{
    /// <summary>The limit's place between the lowest reachable FEC, 0, and that of no maintenance, 1.</summary>
    public double? Slack { get; init; }

    /// <summary>With no slack given, the limit is this multiple of today's FEC.</summary>
    public double TimesToday { get; init; } = 1;

    public string Name => Path.GetFileName(Network);

    public string Limit => Slack is null ? $"{TimesToday} × today's" : $"slack {Slack:0%}";

    public Problem Load()
    {
        var network = Directory.Exists(Network) ? NetworkReader.Read(Network).Network : Seeded();
        if (Slack is { } share)
            return SyntheticNetwork.Limited(network, Horizon, share);
        var today = SyntheticNetwork.AtTodaysFec(network, Horizon);
        return new Problem(network, Horizon, TimesToday * today.FecLimit, today.InterestRate);
    }

    private Network Seeded()
    {
        var words = Network.Split(' ');
        var assets = int.Parse(words[0], provider: null);

        // Each slack gets its own network.
        var seed = 20_000 + assets + (int)(100 * (Slack ?? 0));
        return FeederNetwork.Make(assets, seed, byQuantity: words[1] == "by-quantity");
    }
}
