using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;
using GridMaint.Solvers;

namespace GridMaint.Reporting.Screen;

/// <summary>What <c>validate</c> prints of input that has no problem: its size, and the limits worth trying.</summary>
internal static class ValidationSummary
{
    private const int MostListed = 30;

    private static readonly int[] UsualHorizons = [1, 3, 5, 10];

    public static void Write(string path, NamedNetwork network, Terminal terminal)
    {
        terminal.Print($"{path} is a valid network.");
        Describe(network, UsualHorizons, terminal);
    }

    public static void Write(string path, Manifest manifest, Terminal terminal)
    {
        var scenarios = Plural.Of(manifest.Scenarios.Count, "scenario");
        var solvers = Plural.Of(manifest.Solvers.Count, "solver");
        terminal.Print($"{path} is valid: {scenarios}, {solvers}, {Plural.Of(manifest.RunCount, "run")}.");
        ListScenarios(manifest, terminal);
        foreach (var (boxplot, _) in manifest.Figures.Custom)
        {
            if (Wording.English.PanelTitles(boxplot) is { } titles)
                terminal.Print($"Figure {boxplot.Name}. {titles}");
        }

        foreach (var onNetwork in manifest.Scenarios.GroupBy(scenario => scenario.Network))
        {
            Describe(onNetwork.Key, onNetwork.Select(scenario => scenario.Horizon).Distinct().Order(), terminal);
            foreach (var alike in onNetwork.GroupBy(scenario => scenario.Horizon))
                WarnOfLoosestUnreachable(alike, terminal);
        }
    }

    // By their names and not their titles, as --only and filters take them.
    private static void ListScenarios(Manifest manifest, Terminal terminal)
    {
        var listed = manifest.Scenarios.Take(MostListed).ToList();
        terminal.Out.WriteLine();
        var columns = ScenarioGroup.Of(
            manifest, listed.ConvertAll(each => (each.Network.Name, each)), Wording.English, value => value);
        TerminalTable.WriteRows(new DisplayTable([columns], Note: ""), terminal);
        if (manifest.Scenarios.Count > listed.Count)
            terminal.Print($"and {manifest.Scenarios.Count - listed.Count:N0} more");
        terminal.Out.WriteLine();
    }

    // Once the loosest of the unreachable limits is named, the tighter ones follow.
    private static void WarnOfLoosestUnreachable(IEnumerable<Scenario> scenarios, Terminal terminal)
    {
        var oneForEachLimit = scenarios.DistinctBy(scenario => scenario[Axes.FecLimit].Identity);
        var unreachable = oneForEachLimit.Where(scenario => !scenario.CondensedProblem.IsReachable);
        if (unreachable.MaxBy(scenario => scenario.CondensedProblem.FecLimit) is { } loosest)
            terminal.Warn($"{loosest.Network.Name}, HP {loosest.Horizon}: {Shortfall.Of(loosest.CondensedProblem)}.");
    }

    private static void Describe(NamedNetwork named, IEnumerable<int> horizons, Terminal terminal)
    {
        var network = named.Network;
        var today = NoMaintenance.FecToday(network);
        string[] counts =
        [
            Plural.Of(network.Assets.Count, "asset"),
            Plural.Of(network.Sections.Count, "section"),
            Plural.Of(network.Sections.Sum(section => section.Customers), "customer"),
        ];
        terminal.Print($"{named.Name}: {string.Join(", ", counts)}, FEC {today:0.000000} in year 0");
        foreach (var horizon in horizons)
        {
            var problem = new Problem(network, horizon, fecLimit: 0, interestRate: 0);
            var lowest = $"{Shortfall.RoundUp(problem.LowestReachableFec):0.000000} (lowest reachable FEC)";
            var highest = $"{Shortfall.RoundUp(problem.NoMaintenanceFec):0.000000} (no maintenance)";
            terminal.Print($"  horizon {horizon}: try limits from {lowest} to {highest}");
        }
    }
}
