using System.CommandLine;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Commands;

internal static class ValidateCommand
{
    private static readonly int[] UsualHorizons = [1, 3, 5, 10];

    public static Command Create(Host host)
    {
        var target = new Argument<string>("MANIFEST_OR_NETWORK") { Description = "A YAML manifest, or a network's folder." };
        var command = new Command("validate", "List every problem in a manifest or network, or else the FEC limits worth trying.") { target };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(target);
            if (Directory.Exists(UserPath.Resolve("", path)))
            {
                var network = NetworkReader.ReadFolder(path);
                host.Terminal.Out.WriteLine($"{path} is a valid network.");
                Describe(network, UsualHorizons, host.Terminal.Out);
            }
            else
            {
                Describe(path, ManifestReader.Read(path, host.Solvers), host.Terminal);
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static void Describe(string path, Manifest manifest, Terminal terminal)
    {
        terminal.Out.WriteLine($"{path} is valid: {Words.Count(manifest.Scenarios.Count, "scenario")}, {Words.Count(manifest.Solvers.Count, "solver")}, {Words.Count(manifest.RunCount, "run")}.");
        foreach (var scenarios in manifest.Scenarios.GroupBy(scenario => scenario.Network))
        {
            Describe(scenarios.Key, scenarios.Select(scenario => scenario.Horizon).Distinct().Order(), terminal.Out);

            // If the loosest of the unreachable limits is named, the tighter ones follow.
            foreach (var alike in scenarios.GroupBy(scenario => scenario.Horizon))
            {
                var lowest = alike.First().Problem.LowestReachableFec;
                if (alike.Where(scenario => scenario.FecLimit + Problem.FecTolerance < lowest).MaxBy(scenario => scenario.FecLimit) is { } unreachable)
                    terminal.Warn($"{scenarios.Key.Name}, HP {alike.Key}: {unreachable.Unreachable}.");
            }
        }
    }

    private static void Describe(NamedNetwork named, IEnumerable<int> horizons, TextWriter output)
    {
        var network = named.Network;
        var today = new Problem(network, 1, 0, 0).Evaluate(new Plan(network.Assets.Count, 1)).Fec[0];
        output.WriteLine($"{named.Name}: {Words.Count(network.Assets.Count, "asset")}, {Words.Count(network.Sections.Count, "section")}, {Words.Count(network.Sections.Sum(section => section.Customers), "customer")}, FEC {today:0.000000} in year 0");
        foreach (var problem in horizons.Select(horizon => new Problem(network, horizon, 0, 0)))
            output.WriteLine($"  horizon {problem.Horizon}: try limits from {Scenario.RoundUp(problem.LowestReachableFec):0.000000} (lowest reachable FEC) to {Scenario.RoundUp(problem.NoMaintenanceFec):0.000000} (no maintenance)");
    }
}
