using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GridMaint.Running.Programs;

/// <summary>Has the system end a program, and all that it started, if this process is killed.</summary>
internal sealed class OrphanGuard : IDisposable
{
    // The read fails only when our end of the pipe closes with no line sent, as it does when we die.
    private const string WatchScript = "read -r line || kill -s KILL -- \"-$0\"";

    private const int ExtendedLimits = 9;
    private const int KillOnClose = 0x2000;

    // Windows ends a job's processes when its last handle closes, and ours stays open as long as we run.
    private static readonly Lazy<nint> WindowsJob = new(CreateWindowsJob);

    private readonly Process? watcher;

    /// <param name="program">Just started.</param>
    /// <param name="setsid">What put it in a process group of its own, if anything did.</param>
    public OrphanGuard(Process program, string? setsid)
    {
        if (OperatingSystem.IsWindows())
            _ = AssignProcessToJobObject(WindowsJob.Value, program.Handle);
        else if (setsid is not null)
            watcher = Process.Start(WatcherOf(program, setsid));
    }

    public void Dispose()
    {
        watcher?.Kill();
        watcher?.Dispose();
    }

    private static ProcessStartInfo WatcherOf(Process program, string setsid) =>
        new(setsid, ["sh", "-c", WatchScript, $"{program.Id}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    private static nint CreateWindowsJob()
    {
        // JOBOBJECT_EXTENDED_LIMIT_INFORMATION on a 64-bit system: 144 bytes, with the flags at byte 16.
        var limits = new int[144 / sizeof(int)];
        limits[16 / sizeof(int)] = KillOnClose;

        var job = CreateJobObjectW(attributes: 0, name: 0);
        _ = SetInformationJobObject(job, ExtendedLimits, limits, limits.Length * sizeof(int));
        return job;
    }

    [DllImport("kernel32")]
    private static extern nint CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern bool SetInformationJobObject(nint job, int kind, int[] information, int length);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(nint job, nint process);
}
