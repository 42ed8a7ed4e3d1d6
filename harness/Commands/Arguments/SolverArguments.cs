using System.CommandLine;
using GridMaint.Experiments.Solvers;
using GridMaint.Input;

namespace GridMaint.Commands.Arguments;

/// <summary>The solver of <c>solve</c>, and its settings.</summary>
internal sealed class SolverArguments(Command command, IReadOnlyList<SolverKind> catalog)
{
    private const string DefaultSolver = "exact";

    private readonly Option<string> solver = command.Text(
        "--solver", "S", $"One of {string.Join(", ", catalog.Select(kind => kind.Name))}. Default: {DefaultSolver}.");

    private readonly Option<string[]> set = command.Repeated(
        "--set",
        "KEY=VALUE",
        "A parameter of the solver, as in a manifest.");

    private readonly Option<string> gap = command.Text(
        "--gap",
        "G",
        "Stop once the cost is proven to be this close to the optimum, such as 0.0001 or 0.01%.");

    private readonly Option<string> timeLimit = command.Text(
        "--time-limit",
        "SECONDS",
        "Stop after this long, with the best plan found so far.");

    public SolverEntry? Read(ParseResult parsed, ProblemList problems)
    {
        var name = parsed.ValueOf(solver, problems) ?? TextValue.OfFlag(solver.Name, DefaultSolver, problems);
        if ((name with { Key = "solver" }).Solver(catalog) is not { } kind)
            return null;

        var settings = parsed.AssignmentsOf(set, problems);
        if (parsed.ValueOf(timeLimit, problems) is { } seconds)
            settings.Add(seconds with { Key = "time_limit" });
        if (parsed.ValueOf(gap, problems) is { } share)
        {
            if (kind.Parameter("gap") is null)
                share.Refuse(
                    $"The solver {kind.Name} proves no bound, so it cannot stop at a gap.",
                    "Leave --gap out, or use --solver exact.");
            else
                settings.Add(share with { Key = "gap" });
        }

        return SolverSettings.Apply(kind, settings, name);
    }
}
