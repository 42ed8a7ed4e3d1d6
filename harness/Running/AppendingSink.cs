using System.Globalization;
using System.Text;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace GridMaint.Running;

/// <summary>
/// A log file that several processes may add to. Serilog's own shared file needs a mutex named after its path,
/// which fails without a word when the path is long.
/// </summary>
internal sealed class AppendingSink(string path, Action<Exception> onFailure) : ILogEventSink, IDisposable
{
    private const string Time = "{Timestamp:yyyy-MM-dd HH:mm:ss.fff zzz}";
    private const string Template = Time + " [{Level:u3}] {Message:lj}{NewLine}{Exception}";

    private readonly MessageTemplateTextFormatter formatter = new(Template, CultureInfo.InvariantCulture);
    private readonly Lock writing = new();
    private FileStream? file;
    private bool hasFailed;

    public void Emit(LogEvent logEvent)
    {
        using var line = new StringWriter();
        formatter.Format(logEvent, line);
        lock (writing)
        {
            if (!hasFailed)
                Append(Encoding.UTF8.GetBytes(AbsolutePaths.Shorten(line.ToString())));
        }
    }

    public void Dispose() => file?.Dispose();

    private void Append(byte[] line)
    {
        try
        {
            file ??= Open();
            file.Seek(0, SeekOrigin.End);
            file.Write(line);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            hasFailed = true;
            onFailure(error);
        }
    }

    private FileStream Open()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        return new FileStream(
            path,
            FileMode.OpenOrCreate,
            FileAccess.Write,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0);
    }
}
