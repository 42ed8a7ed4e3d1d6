namespace GridMaint.Files;

/// <summary>On Windows a file cannot be replaced while another process, or a virus scanner, has it open.</summary>
internal static class BusyFile
{
    private const int SharingViolation = 32;
    private const int LockViolation = 33;

    // About 2.5 s in all: long enough for a reader, and short enough for a file that is open in Excel.
    private static readonly int[] PausesInMilliseconds = [10, 20, 40, 80, 160, 320, 640, 1280];

    // What Linux and macOS report for a file that is locked.
    private static readonly int[] WouldBlock = [11, 35];

    public static void Retry(Action work) => Retry(() =>
    {
        work();
        return true;
    });

    public static T Retry<T>(Func<T> work)
    {
        foreach (var pause in PausesInMilliseconds)
        {
            try
            {
                return work();
            }
            catch (Exception error) when (IsBusy(error))
            {
                Thread.Sleep(pause);
            }
        }

        return work();
    }

    /// <summary>Whether another process holds the file alone, on any system.</summary>
    public static bool IsLocked(IOException error) => IsBusy(error) || WouldBlock.Contains(error.HResult);

    // Renaming over an open file is reported as a lack of access.
    public static bool IsBusy(Exception error) => error switch
    {
        UnauthorizedAccessException => OperatingSystem.IsWindows(),
        IOException => error.HResult < 0 && (error.HResult & 0xFFFF) is SharingViolation or LockViolation,
        _ => false,
    };
}
