using System.CommandLine;
using System.CommandLine.Invocation;
using System.Globalization;
using GridMaint.Input;

namespace GridMaint.Commands;

internal static class Cli
{
    public static int Run(string[] args, Host host)
    {
        // All output is the same under every locale, and input is parsed without the locale's help.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // A path may begin with @, so that must not mean a file of arguments.
        var parser = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = AllCommands(host).Parse(args.Length == 0 ? ["--help"] : args, parser);
        return parsed.Action is ParseErrorAction ? RefuseUsage(parsed, host.Terminal) : Invoke(parsed, host);
    }

    private static RootCommand AllCommands(Host host) =>
        new("Plans preventive maintenance of power distribution networks under a FEC (SAIFI) limit.")
        {
            RunCommand.Create(host),
            ReportCommand.Create(host),
            ValidateCommand.Create(host),
            NewCommand.Create(host),
            ImportCommand.Create(host),
            SolveCommand.Create(host),
            EvaluateCommand.Create(host),
            RecoverCommand.Create(host),
            SlurmCommand.Create(host),
        };

    private static int Invoke(ParseResult parsed, Host host)
    {
        var terminal = host.Terminal;
        try
        {
            return parsed.Invoke(new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = terminal.Out,
                Error = terminal.Error,
            });
        }
        catch (InputException error)
        {
            host.Warnings.ShowDoubtsBeforeErrors();
            terminal.Say(error.Message);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException) when (host.Cancellation.IsCancellationRequested)
        {
            terminal.SayInterrupted();
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            Explain(error, host);
            return ExitCode.Failed;
        }
        finally
        {
            host.Warnings.ShowDoubts();
        }
    }

    private static void Explain(Exception error, Host host)
    {
        var bug = $"Unexpected {error.GetType().Name}: {RootCause.Of(error)}";
        if (RootCause.IsExpected(error))
            host.Terminal.Fail(error.Message);
        else if (host.Log is { } log)
            log.FailWithTrace(bug, error);
        else
            host.Terminal.FailWithTrace(bug, error);
    }

    private static int RefuseUsage(ParseResult parsed, Terminal terminal)
    {
        foreach (var error in parsed.Errors)
            terminal.Fail(error.Message);

        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Concat<Symbol>(command.Options).Select(symbol => symbol.Name).ToList();
        var guesses = parsed.UnmatchedTokens.Select(typed => Names.Nearest(typed, known, maxEdits: 2));
        if (guesses.OfType<string>().FirstOrDefault() is { } nearest)
            terminal.Say($"Did you mean '{nearest}'?");

        var words = command.Parents.Append(command).Where(word => word is not RootCommand);
        terminal.Say($"See 'gridmaint {string.Concat(words.Select(word => $"{word.Name} "))}--help'.");
        return ExitCode.BadInput;
    }
}
