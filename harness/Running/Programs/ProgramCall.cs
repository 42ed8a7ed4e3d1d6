using System.Text;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>What a program that ended well printed.</summary>
internal sealed record ProgramAnswer(byte[] Output, string EndOfErrors);

/// <summary>Runs a program once, within limits of time and output.</summary>
internal sealed class ProgramCall(OutsideProgram program, double? mostSeconds, int mostBytes)
{
    private const int ErrorCharactersKept = 2000;
    private const int ErrorLinesShown = 10;

    // Something that the program started may outlive it and hold its pipes open.
    private static readonly TimeSpan PipeGrace = TimeSpan.FromSeconds(3);

    private readonly List<byte> output = [];
    private string errors = "";

    /// <exception cref="ProgramException">
    /// It could not start, ran too long, printed too much or exited with an error.
    /// </exception>
    public ProgramAnswer Run(string input, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var child = ChildProcess.Start(program.Command, program.Folder);
        using var onInterruption = cancellation.Register(child.Kill);
        var reading = ReadOutputAsync(child);
        Task[] pipes = [WriteInputAsync(child, input), reading, ReadErrorsAsync(child)];

        var longestWait = mostSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : Timeout.InfiniteTimeSpan;
        var endedInTime = child.Process.WaitForExit(longestWait);

        // A process that it started may still be printing, so only the end of the output ends the plan.
        var isOutputWhole = endedInTime && child.Process.ExitCode == 0 && reading.Wait(PipeGrace, cancellation);
        child.Kill();
        Task.WaitAll(pipes, (int)PipeGrace.TotalMilliseconds, cancellation);
        cancellation.ThrowIfCancellationRequested();

        if (output.Count > mostBytes)
            throw Fault($"It printed more than {mostBytes:N0} bytes, which no plan needs, and was stopped.");
        if (!endedInTime)
            throw Fault($"It ran past its time limit, and was stopped after {mostSeconds:0.#} s.");
        if (child.Process.ExitCode != 0)
            throw Fault($"It exited with code {child.Process.ExitCode}.");
        if (!isOutputWhole)
        {
            const string Remedy = "Wait for that process, or send its output elsewhere.";
            throw Fault($"It left a process that holds its output open, so the plan may be cut off. {Remedy}");
        }

        return new ProgramAnswer([.. output], EndOfErrors());
    }

    private static async Task WriteInputAsync(ChildProcess child, string input)
    {
        try
        {
            await using var pipe = child.Process.StandardInput.BaseStream;
            await pipe.WriteAsync(Encoding.UTF8.GetBytes(input + "\n"));
        }
        catch (IOException)
        {
            // It has left without reading, and its exit code or output says the rest.
        }
    }

    private async Task ReadOutputAsync(ChildProcess child)
    {
        var chunk = new byte[1 << 16];
        while (output.Count <= mostBytes)
        {
            var length = await child.Process.StandardOutput.BaseStream.ReadAsync(chunk);
            if (length == 0)
                return;
            output.AddRange(chunk.AsSpan(0, length));
        }

        child.Kill();
    }

    private async Task ReadErrorsAsync(ChildProcess child)
    {
        var chunk = new char[ErrorCharactersKept];
        while (await child.Process.StandardError.ReadAsync(chunk) is var length and > 0)
        {
            var all = errors + new string(chunk, 0, length);
            errors = all[Math.Max(0, all.Length - ErrorCharactersKept)..];
        }
    }

    private ProgramException Fault(string cause) => new(cause, EndOfErrors());

    private string EndOfErrors()
    {
        var lines = errors.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var indented = lines.TakeLast(ErrorLinesShown).Select(line => $"    {ProgramException.Printable(line)}");
        return string.Join('\n', indented);
    }
}
