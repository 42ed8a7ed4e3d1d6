using System.CommandLine;
using GridMaint.Experiments;
using GridMaint.Input;

namespace GridMaint.Commands.Arguments;

/// <summary>A manifest that someone sent must not start programs unasked.</summary>
internal sealed class ProgramPermission(Command command)
{
    public const string Flag = "--allow-programs";

    private readonly Option<bool> flag = command.Switch(
        Flag,
        "Let the manifest start the programs that it names as solvers.");

    /// <summary>Says whether the permission was given, and refuses a manifest that needs it if it was not.</summary>
    public bool Check(ParseResult parsed, Manifest manifest)
    {
        var programs = manifest.Programs.ToList();
        if (parsed.GetValue(flag) || programs.Count == 0)
            return parsed.GetValue(flag);
        throw new InputException(programs.ConvertAll(program => new InputProblem(
            new Location(program.WrittenAt),
            $"The manifest would start the program {Names.Quote(string.Join(' ', program.Command))}.",
            $"Read its command, and add {flag.Name} if you trust it.")));
    }
}
