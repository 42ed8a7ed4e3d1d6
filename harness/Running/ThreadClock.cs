using System.Runtime.InteropServices;

namespace GridMaint.Running;

/// <summary>The processor time of the calling thread, which .NET does not offer on every system.</summary>
internal static class ThreadClock
{
    // CLOCK_THREAD_CPUTIME_ID, and the handle by which Windows means the calling thread.
    private const int LinuxClock = 3;
    private const int MacClock = 16;
    private const nint ThisThread = -2;

    /// <summary>Null where the system does not say.</summary>
    public static double? Seconds()
    {
        if (OperatingSystem.IsWindows())
        {
            var isKnown = GetThreadTimes(ThisThread, out _, out _, out var kernel, out var user);
            return isKnown ? TimeSpan.FromTicks(kernel + user).TotalSeconds : null;
        }

        var time = new nint[2];
        var failure = GetClockTime(OperatingSystem.IsMacOS() ? MacClock : LinuxClock, time);
        return failure == 0 ? time[0] + (time[1] / 1e9) : null;
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetClockTime(int clock, [Out] nint[] secondsAndNanoseconds);

    [DllImport("kernel32")]
    private static extern bool GetThreadTimes(nint thread, out long began, out long ended, out long kernel, out long user);
}
