using System.CommandLine;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input;

namespace GridMaint.Commands.Arguments;

/// <summary>A manifest that someone sent must not start programs unasked.</summary>
internal sealed class ProgramPermission(Command command)
{
    private readonly Option<bool> flag = command.Switch(
        "--allow-programs",
        "Let the manifest start the programs that it names as solvers.");

    /// <summary>Says whether the permission was given, and refuses a manifest that needs it if it was not.</summary>
    public bool Check(ParseResult parsed, Manifest manifest)
    {
        var programs = manifest.Solvers.Select(solver => solver.Program).OfType<OutsideProgram>().Distinct().ToList();
        if (parsed.GetValue(flag) || programs.Count == 0)
            return parsed.GetValue(flag);
        throw new InputException(programs.ConvertAll(program => new InputProblem(
            new Location(program.WrittenAt),
            $"The manifest would start the program {Names.Quote(string.Join(' ', program.Command))}.",
            $"Read its command, and add {flag.Name} if you trust it.")));
    }
}
