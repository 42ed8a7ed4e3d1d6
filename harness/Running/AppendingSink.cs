using System.Diagnostics;
using System.Globalization;
using System.Text;
using GridMaint.Files;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace GridMaint.Running;

/// <summary>
/// A log file that several processes may add to: each holds it alone for one entry. Serilog's own shared file needs
/// a mutex named after its path, which fails without a word when the path is long.
/// </summary>
internal sealed class AppendingSink(string path, Action<Exception> onFailure) : ILogEventSink
{
    private const string Time = "{Timestamp:yyyy-MM-dd HH:mm:ss.fff zzz}";
    private const string Template = Time + " [{Level:u3}] {Message:lj}{NewLine}{Exception}";

    // Another program may hold the file for good. By the clock, since on Windows a sleep of 1 ms takes 15.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(3);

    // Only Windows can keep writers out and still let readers in.
    private static readonly FileShare Sharing = OperatingSystem.IsWindows() ? FileShare.Read : FileShare.None;

    private readonly MessageTemplateTextFormatter formatter = new(Template, CultureInfo.InvariantCulture);
    private readonly Lock writing = new();

    public bool HasFailed { get; private set; }

    public void Emit(LogEvent logEvent)
    {
        using var entry = new StringWriter();
        formatter.Format(logEvent, entry);
        lock (writing)
        {
            if (!HasFailed)
                Append(Encoding.UTF8.GetBytes(AbsolutePaths.Shorten(entry.ToString())));
        }
    }

    private void Append(byte[] entry)
    {
        try
        {
            using var file = OpenInTurn();

            // The end may have moved between opening the file and locking it.
            file.Seek(0, SeekOrigin.End);
            file.Write(entry);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            HasFailed = true;
            onFailure(error);
        }
    }

    private FileStream OpenInTurn()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, Sharing, bufferSize: 0);
            }
            catch (IOException error) when (waited.Elapsed < LongestWait && BusyFile.IsLocked(error))
            {
                Thread.Sleep(1);
            }
        }
    }
}
