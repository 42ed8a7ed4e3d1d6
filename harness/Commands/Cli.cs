using System.CommandLine;
using System.Globalization;
using GridMaint.Input;

namespace GridMaint.Commands;

internal static class Cli
{
    public static int Run(string[] args, Host host)
    {
        // All output is the same under every locale, and input is parsed without the locale's help.
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        var root = new RootCommand("Plans preventive maintenance of power distribution networks under a FEC (SAIFI) limit.")
        {
            RunCommand.Create(host),
            ReportCommand.Create(host),
            ValidateCommand.Create(host),
            NewCommand.Create(host),
            SolveCommand.Create(host),
            EvaluateCommand.Create(host),
            RecoverCommand.Create(host),
            SlurmCommand.Create(host),
        };

        // A path may begin with @, so that must not mean a file of arguments.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var terminal = host.Terminal;
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            return RefuseUsage(parsed, terminal);

        try
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = terminal.Out, Error = terminal.Error });
        }
        catch (InputException error)
        {
            terminal.Error.WriteLine(error.Message);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException) when (host.Cancellation.IsCancellationRequested)
        {
            terminal.SayInterrupted();
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            terminal.Fail(error is Running.OutputException or IOException or UnauthorizedAccessException ? error.Message : $"Unexpected {error.GetType().Name}: {Words.Cause(error)}");
            return ExitCode.Failed;
        }
    }

    private static int RefuseUsage(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        foreach (var error in parsed.Errors)
            terminal.Fail(error.Message);
        var known = command.Subcommands.Select(child => child.Name).Concat(command.Options.Select(option => option.Name)).ToList();
        if (parsed.UnmatchedTokens.Select(typed => Names.Nearest(typed, known, maxEdits: 2)).OfType<string>().FirstOrDefault() is { } nearest)
            terminal.Error.WriteLine($"Did you mean '{nearest}'?");
        terminal.Error.WriteLine($"See 'gridmaint {(command is RootCommand ? "" : command.Name + " ")}--help'.");
        return ExitCode.BadInput;
    }
}
