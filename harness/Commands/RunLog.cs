using System.Globalization;
using GridMaint.Running;
using Serilog;
using Serilog.Core;

namespace GridMaint.Commands;

/// <summary>Says each thing to the user and to the Serilog log. Stack traces go only to the log.</summary>
internal sealed class RunLog : IDisposable
{
    private const int MostRepeats = 10;

    private readonly Terminal terminal;

    public RunLog(Terminal terminal, OutputFolders output, Shard? shard = null)
    {
        this.terminal = terminal;

        // Shards may be on different machines, where appending to one file is not safe.
        var name = shard is { } share ? $"run-shard-{share.Index}-of-{share.Count}.log" : "run.log";
        File = new LoggerConfiguration().WriteTo.File(Path.Combine(output.Results, name), shared: true, formatProvider: CultureInfo.InvariantCulture).CreateLogger();
        File.Information("GridMaint {Version}", Resources.Version);
    }

    public Logger File { get; }

    public void Say(string message)
    {
        File.Information("{Message}", message);
        terminal.Error.WriteLine(message);
    }

    public void Warn(string message)
    {
        File.Warning("{Message}", message);
        terminal.Warn(message);
    }

    /// <summary>Shows the first few of many like warnings, and logs them all.</summary>
    public void WarnEach<T>(IReadOnlyList<T> items, Func<T, string> describe)
    {
        foreach (var item in items.Take(MostRepeats))
            Warn(describe(item));
        foreach (var item in items.Skip(MostRepeats))
            File.Warning("{Message}", describe(item));
        if (items.Count > MostRepeats)
            terminal.Warn($"The log has {items.Count - MostRepeats:N0} more like these.");
    }

    public void Fail(string message, Exception? cause = null)
    {
        File.Error(cause, "{Message}", message);
        terminal.Fail(message);
    }

    public void Dispose() => File.Dispose();
}
