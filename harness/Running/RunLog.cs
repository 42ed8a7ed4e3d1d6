using GridMaint.Files;
using Serilog;
using Serilog.Core;

namespace GridMaint.Running;

/// <summary>Says each thing to the user and to the Serilog log. Stack traces go only to the log.</summary>
internal sealed class RunLog : IDisposable
{
    private const int MostRepeats = 10;

    public RunLog(Terminal terminal, OutputFolders output, Shard? shard = null)
    {
        Terminal = terminal;

        // Shards may be on different machines, where appending to one file is not safe.
        var name = shard is { } share ? $"run-shard-{share.Index}-of-{share.Count}.log" : "run.log";
        var path = Path.Combine(output.Results, name);
        void OnFailure(Exception error) => terminal.Warn($"The log {path} cannot be written: {error.Message}");
        var sink = new AppendingSink(path, OnFailure);
        File = new LoggerConfiguration().WriteTo.Sink(sink).CreateLogger();
        File.Information("GridMaint {Version}", Resources.Version);
    }

    public Terminal Terminal { get; }

    public Logger File { get; }

    public void Say(string message)
    {
        File.Information("{Message}", message);
        Terminal.Say(message);
    }

    public void Warn(string message)
    {
        File.Warning("{Message}", message);
        Terminal.Warn(message);
    }

    /// <summary>Shows the first few of many like warnings, and logs them all.</summary>
    public void WarnEach(IEnumerable<string> messages)
    {
        var all = messages.ToList();
        foreach (var message in all.Take(MostRepeats))
            Warn(message);
        foreach (var message in all.Skip(MostRepeats))
            File.Warning("{Message}", message);
        if (all.Count > MostRepeats)
            Terminal.Warn($"The log has {all.Count - MostRepeats:N0} more like these.");
    }

    public void Fail(string message, Exception? cause = null)
    {
        File.Error(cause, "{Message}", message);
        Terminal.Fail(message);
    }

    public void Dispose() => File.Dispose();
}
