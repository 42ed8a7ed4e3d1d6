using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace GridMaint.Benchmarks;

/// <summary>The whole program as a user starts it, from an empty output folder.</summary>
internal static partial class HarnessScaling
{
    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("gridmaint-").FullName;
        Measure.Header("The whole program", "Job", "Seconds", "Of which solving", "Peak MB");
        Time(folder, "The paper, one job", "run", "paper", "--jobs", "1");
        Time(folder, "The paper, two jobs", "run", "paper", "--jobs", "2");
        foreach (var assets in new[] { 10_000, 100_000, 1_000_000 })
        {
            WriteNetwork(Path.Combine(folder, "net"), assets);
            Time(folder, $"Read {assets:N0} assets", "validate", "net");
            var limit = $"{Measure.Synthetic(assets, horizon: 5).FecLimit}";
            Time(folder, $"Read and solve {assets:N0} assets to 0.01%", "solve", "net", "--horizon", "5", "--fec-limit", limit,
                "--interest-rate", "10%", "--gap", "0.01%");
        }

        WriteNetwork(Path.Combine(folder, "net"), assets: 2);
        foreach (var runs in new[] { 2000, 20_000 })
        {
            File.WriteAllText(Path.Combine(folder, "tiny.yaml"), $$"""
                runs: 10
                solvers: { solver: bps, max_evaluations: 1 }
                grids: { network: net, horizon: 1, fec_limit: { from: 1, to: {{runs / 10}}, step: 1 }, interest_rate: 10% }
                """);
            Time(folder, $"{runs:N0} tiny runs, with reports", "run", "tiny.yaml", "--jobs", "1");
        }

        Directory.Delete(folder, recursive: true);
    }

    private static void Time(string folder, string name, params string[] args)
    {
        var (seconds, solving, peak) = Measure.Median(() => Start(folder, args), run => run.Solving ?? run.Seconds);
        Measure.Row(name, $"{seconds:0.00}", $"{solving:0.00}", $"{peak >> 20}");
    }

    public static (double Seconds, double? Solving, long Peak) Start(string folder, string[] args)
    {
        string[] output = args[0] == "run" ? ["--out", Path.GetRandomFileName()] : [];
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "gridmaint.dll"), .. args, .. output])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (_, error, peak) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync(), 0L);
        while (!process.WaitForExit(10))
            peak = Math.Max(peak, PeakMemory(process));
        if (process.ExitCode != 0)
            throw new InvalidOperationException(error.Result);
        var seconds = clock.Elapsed.TotalSeconds;
        var solved = Solved().Match(error.Result);
        return (seconds, solved.Success ? double.Parse(solved.Groups[1].Value, CultureInfo.InvariantCulture) : null, peak);
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended after the last wait.
            return 0;
        }
    }

    private static void WriteNetwork(string folder, int assets)
    {
        var network = SyntheticNetwork.Make(assets, seed: 1);
        void Write(string file, string header, IEnumerable<string> rows) =>
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(folder).FullName, file), rows.Prepend(header));
        Write("types.csv", "type,corrective_cost,failure_rate", network.Types.Select(type => $"{type.Name},{type.CorrectiveCost},{type.FailureRate}"));
        Write("actions.csv", "type,action,cost,multiplier", network.Types.SelectMany(
            type => type.Actions.Select(action => $"{type.Name},{action.Name},{action.Cost},{action.Multiplier}")));
        Write("sections.csv", "section,parent,customers,base_failure_rate",
            network.Sections.Select(section => $"{section.Name},{section.Parent},{section.Customers},{section.BaseFailureRate}"));
        Write("equipment.csv", "id,section,type,failure_rate", network.Assets.Select(asset => $"{asset.Id},{asset.Section},{asset.Type},{asset.FailureRate}"));
    }

    [GeneratedRegex(@"Solved .* in ([\d.]+) s")]
    private static partial Regex Solved();
}
