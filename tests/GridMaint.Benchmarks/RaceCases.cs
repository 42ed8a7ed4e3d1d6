using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Benchmarks;

/// <summary>One network under one limit, over five years at 10%. A null slack puts the limit at today's FEC.</summary>
internal sealed record RaceCase(string Network, double? Slack)
{
    private const int Horizon = 5;

    public string Limit => Slack is null ? "today's" : $"{Slack:0%}";

    /// <summary>The network is a folder, or the size and kind of a seeded one, such as "150 by-quantity".</summary>
    public Problem Load()
    {
        var network = Directory.Exists(Network) ? NetworkReader.Read(Network).Network : Seeded();
        return Slack is { } share
            ? SyntheticNetwork.Limited(network, Horizon, share)
            : SyntheticNetwork.AtTodaysFec(network, Horizon);
    }

    private Network Seeded()
    {
        var words = Network.Split(' ');
        var assets = int.Parse(words[0], provider: null);

        // Each limit gets its own network.
        var seed = 20_000 + assets + (int)(100 * (Slack ?? 0));
        return FeederNetwork.Make(assets, seed, byQuantity: words[1] == "by-quantity");
    }
}

/// <summary>The real and real-shaped networks. Real ones are looked for in "shared" beside the repository.</summary>
internal static class RaceCases
{
    private static readonly double?[] Slacks = [null, 0.05, 0.25, 0.5];

    /// <summary>Those that are present. A filing is imported into the folder given.</summary>
    public static List<RaceCase> Real(string folder)
    {
        string[] names = ["rbts-bus2", "rbts-bus4", "ieee-8500", "mux-spans"];
        var networks = names.Select(name => FindShared($"networks/{name}")).OfType<string>().ToList();
        if (FindShared("bdgd/mux-2024") is { } filing)
        {
            networks.Add(Import(filing, Path.Combine(folder, "mux-2024")));
            networks.Add(Import(filing, Path.Combine(folder, "mux-2024-feeder-1"), "--feeder", "1_TAP2_1"));
            networks.Add(Import(filing, Path.Combine(folder, "mux-2024-feeder-2"), "--feeder", "2_TAP2_1"));
        }

        return UnderEachLimit(networks);
    }

    public static List<RaceCase> Shaped()
    {
        int[] sizes = [150, 300, 600];
        return UnderEachLimit(sizes.SelectMany(assets => new[] { $"{assets} by-span", $"{assets} by-quantity" }));
    }

    private static List<RaceCase> UnderEachLimit(IEnumerable<string> networks) =>
        [.. networks.SelectMany(network => Slacks.Select(slack => new RaceCase(network, slack)))];

    private static string? FindShared(string path)
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            var found = Path.Combine(folder.FullName, "shared", path);
            if (Directory.Exists(found))
                return found;
        }

        Console.Error.WriteLine($"Skipped: shared/{path} is not beside the repository.");
        return null;
    }

    private static string Import(string filing, string target, params string[] flags)
    {
        using var import = Measure.Start("gridmaint.dll", ["import", "bdgd", filing, target, .. flags]);
        import.StandardOutput.ReadToEnd();
        import.WaitForExit();
        return import.ExitCode == 0 ? target : throw new InvalidOperationException($"Importing {filing} failed.");
    }
}
