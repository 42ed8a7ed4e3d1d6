using System.CommandLine;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Commands;

/// <summary>The network and terms that <c>solve</c> and <c>evaluate</c> both take.</summary>
internal sealed class ProblemArguments
{
    private readonly Argument<string> folder = new("NETWORK") { Description = "A folder with types.csv, actions.csv, sections.csv and equipment.csv." };
    private readonly Option<string> horizon = Flags.Text("--horizon", "H", "Years to plan.", required: true);
    private readonly Option<string> rate = Flags.Text("--interest-rate", "J", "A fraction or a percentage: 0.1 or 10%.", required: true);
    private readonly Option<string> discounting = Flags.Text("--discounting", "WHEN", "start-of-year (default) or end-of-year.");

    public ProblemArguments(Command command)
    {
        command.Add(folder);
        foreach (var option in new Option[] { horizon, rate, discounting, Json })
            command.Add(option);
    }

    public Option<bool> Json { get; } = new("--json") { Description = "Print one JSON object instead of the summary." };

    /// <summary>Throws with the problems already gathered too, before the network is read.</summary>
    public Scenario Read(ParseResult parsed, double fecLimit, ProblemList problems)
    {
        var years = parsed.ValueOf(horizon, problems)?.Horizon() ?? 0;
        var interest = parsed.ValueOf(rate, problems)?.Fraction() ?? 0;
        var convention = parsed.ValueOf(discounting, problems)?.Discounting() ?? Discounting.StartOfYear;
        problems.ThrowIfAny();
        var network = NetworkReader.ReadFolder(parsed.GetRequiredValue(folder));
        network.CheckSize(years, new(horizon.Name), problems);
        problems.ThrowIfAny();
        return new Scenario(network, years, fecLimit, interest, convention);
    }
}
