using System.ComponentModel;
using System.Diagnostics;

namespace GridMaint.Running;

/// <summary>Names a process so that another one on the same machine can tell whether it still runs.</summary>
internal static class ProcessStamp
{
    // Linux derives a start time from its clock, so two readings differ a little.
    private static readonly TimeSpan SameStart = TimeSpan.FromSeconds(30);

    // Containers on one host may share its name, but not its process numbers.
    private static readonly string Machine =
        $"{Environment.MachineName} {(OperatingSystem.IsLinux() ? new FileInfo("/proc/self/ns/pid").LinkTarget : "")}";

    public static string OfThisProcess { get; } = Of(Environment.ProcessId);

    /// <summary>False also where there is no telling, as for a process of another machine.</summary>
    public static bool IsKnownToHaveEnded(string stamp)
    {
        if (stamp.Split('\n') is not [var machine, var number, var start, ""] || machine != Machine)
            return false;
        if (!int.TryParse(number, out var id) || !long.TryParse(start, out var ticks))
            return false;
        try
        {
            // A later process may have been given the same number.
            return StartOf(id) is { } started && Math.Abs(started.Ticks - ticks) > SameStart.Ticks;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return true;
        }
    }

    private static string Of(int id) => $"{Machine}\n{id}\n{StartOf(id)?.Ticks}\n";

    /// <summary>Null if the system will not say. Throws if there is no such process.</summary>
    private static DateTime? StartOf(int id)
    {
        using var process = Process.GetProcessById(id);
        try
        {
            return process.StartTime.ToUniversalTime();
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
