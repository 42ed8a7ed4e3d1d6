using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using GridMaint.Files;

namespace GridMaint.Commands.Arguments;

/// <summary>The flag that opens a report's page in the default browser.</summary>
internal sealed class PageOpener(Command command)
{
    public const string Flag = "--open";

    // An opener that finds no browser ends at once. One that finds it may stay as long as the browser does.
    private static readonly TimeSpan TimeToFail = TimeSpan.FromSeconds(1);

    private static readonly string[] SignsOfADesktop = ["DISPLAY", "WAYLAND_DISPLAY", "BROWSER"];

    private readonly Option<bool> flag = command.Switch(Flag, "Open the page in the default browser.");

    // Without a desktop, Linux would start a text browser in this terminal.
    private static bool HasDesktop => !OperatingSystem.IsLinux()
        || SignsOfADesktop.Any(variable => Environment.GetEnvironmentVariable(variable) is [_, ..]);

    public bool IsAsked(ParseResult parsed) => parsed.GetValue(flag);

    public void OpenIfAsked(ParseResult parsed, OutputFolders output, Terminal terminal)
    {
        if (IsAsked(parsed) && File.Exists(output.Page) && !(HasDesktop && TryOpen(output.Page)))
            terminal.Say("There is no browser here to open the page in.");
    }

    // On Linux the browser would inherit our output, and hold a pipe open for as long as it runs.
    private static ProcessStartInfo OpenerOf(string page) => OperatingSystem.IsLinux()
        ? new("/bin/sh", ["-c", "exec xdg-open \"$0\" </dev/null >/dev/null 2>&1", page])
        : new(page) { UseShellExecute = true };

    private static bool TryOpen(string page)
    {
        try
        {
            using var opener = Process.Start(OpenerOf(Path.GetFullPath(page)));
            return opener is null || !opener.WaitForExit(TimeToFail) || opener.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
