using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace GridMaint.Running.Programs;

/// <summary>A process that can be killed together with all that it started.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int KillSignal = 9;

    private readonly bool leadsAGroup;
    private readonly OrphanGuard guard;

    private ChildProcess(Process process, string? setsid)
    {
        Process = process;
        leadsAGroup = setsid is not null;
        guard = new OrphanGuard(process, setsid);
    }

    public Process Process { get; }

    public static ChildProcess Start(IReadOnlyList<string> command, string folder)
    {
        var program = Executable.Find(command[0], folder) ?? throw new ProgramException(
            $"The program '{command[0]}' was not found. Install it, or give its path from the manifest's folder.");

        // In a group of its own, the processes that it starts can be found even after it has ended.
        var setsid = OperatingSystem.IsLinux() ? Executable.Find("setsid", "/usr/bin") : null;
        string[] words = setsid is null ? [program, .. command.Skip(1)] : [setsid, program, .. command.Skip(1)];
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardErrorEncoding = Encoding.UTF8,

            // On Windows this keeps Ctrl-C from ending the program before its descendants are found.
            CreateNoWindow = true,
        };
        try
        {
            return new ChildProcess(Process.Start(start)!, setsid);
        }
        catch (Win32Exception error)
        {
            throw new ProgramException($"The program '{command[0]}' could not be started: {error.Message}");
        }
    }

    public void Kill()
    {
        try
        {
            Process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended by itself meanwhile.
        }

        if (leadsAGroup)
            _ = SendSignal(-Process.Id, KillSignal);
    }

    public void Dispose()
    {
        guard.Dispose();
        Process.Dispose();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int processOrMinusGroup, int signal);
}
