using GridMaint.Files;
using Serilog;

namespace GridMaint.Running;

/// <summary>Says each thing to the user and to the log. Stack traces go to the log, if it can be written.</summary>
internal sealed class RunLog
{
    private const int MostRepeats = 10;

    private readonly AppendingSink sink;

    public RunLog(Terminal terminal, OutputFolders output, Shard? shard = null)
    {
        Terminal = terminal;

        // Shards may be on different machines, where appending to one file is not safe.
        var name = shard is { } share ? $"run-shard-{share.Index}-of-{share.Count}.log" : "run.log";
        FilePath = Path.Combine(output.Results, name);
        void OnFailure(Exception error) => terminal.Warn($"The log {FilePath} cannot be written: {error.Message}");
        sink = new AppendingSink(FilePath, OnFailure);
        File = new LoggerConfiguration().WriteTo.Sink(sink).CreateLogger();
        File.Information("GridMaint {Version}", Resources.Version);
    }

    public Terminal Terminal { get; }

    public ILogger File { get; }

    public string FilePath { get; }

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

    /// <summary>For a fault of the program's own, whose trace a bug report needs.</summary>
    public void FailWithTrace(string message, Exception cause)
    {
        File.Error(cause, "{Message}", message);
        if (sink.HasFailed)
            Terminal.FailWithTrace(message, cause);
        else
            Terminal.Fail($"{message} To report this bug, send {FilePath}, which has the trace.");
    }
}
