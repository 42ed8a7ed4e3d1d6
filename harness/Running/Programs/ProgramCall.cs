using System.Text;
using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>Runs a program once, within its time limit. Its pipes block on Windows, so each has a thread.</summary>
/// <param name="program">What to start.</param>
/// <param name="start">Has its time limit.</param>
/// <param name="problem">That its plans are for.</param>
/// <param name="clock">Gives the seconds since the call began. Every wait is by this clock.</param>
internal sealed class ProgramCall(OutsideProgram program, SolverStart start, Problem problem, Func<double> clock)
{
    private const int ErrorCharactersKept = 2000;
    private const int ErrorLinesShown = 10;

    // A program with one plan needs time to start, and to print that plan once its limit has passed.
    private const double GraceSeconds = 2;
    private const double GraceShare = 0.1;
    private const double LongestStepSeconds = 0.02;

    // Something that the program started may outlive it and hold its pipes open.
    private const double PipeGraceSeconds = 3;

    private readonly ProgramOutput output = new(problem, start.TimeLimit);
    private string errors = "";
    private string? outputFault;

    private double Seconds => clock();

    /// <summary>When the program is stopped. One that marks its plans has shown that it needs no grace.</summary>
    private double Deadline => start.TimeLimit switch
    {
        null => double.PositiveInfinity,
        { } limit when output.MarksPlans || !start.HasGrace => limit,
        { } limit => (limit * (1 + GraceShare)) + GraceSeconds,
    };

    /// <param name="input">For its standard input.</param>
    /// <param name="warnings">Gets a sentence for each kind of output that is not used.</param>
    /// <param name="cancellation">Kills it.</param>
    /// <exception cref="ProgramException">It could not start, failed, or gave no feasible plan in time.</exception>
    public Solution Run(string input, ISet<string> warnings, CancellationToken cancellation)
    {
        var hasEnded = RunToEnd(input, cancellation);
        var unmarked = hasEnded && output.MarksPlans && output.HasUnmarkedText
            ? "What it printed after its last line --- was skipped. End every plan with that line."
            : null;
        if (output.Solution is not { } solution)
            throw new ProgramException($"{WhyNoPlan()} {unmarked}".Trim(), EndOfErrors()) { FoundNoPlan = true };

        if (unmarked is not null)
            warnings.Add(unmarked);
        if (output.Skipped is not null)
            warnings.Add("Some of its plans were over the FEC limit, and were skipped.");
        return solution;
    }

    private static void WriteInput(ChildProcess child, string input)
    {
        try
        {
            using var pipe = child.Process.StandardInput.BaseStream;
            pipe.Write(Encoding.UTF8.GetBytes(input + "\n"));
        }
        catch (IOException)
        {
            // It has left without reading, and its exit code or output says the rest.
        }
    }

    /// <summary>False if it had to be stopped at its time limit.</summary>
    private bool RunToEnd(string input, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var child = ChildProcess.Start(program.Command, program.Folder);
        using var onInterruption = cancellation.Register(child.Kill);
        var reading = OwnThread.Run(() => ReadOutput(child));
        Task[] pipes = [reading, OwnThread.Run(() => WriteInput(child, input)), OwnThread.Run(() => ReadErrors(child))];
        var hasExited = ComesInTime(child.Process.WaitForExit, () => Deadline);

        // A process that it started may still be printing, so only the end of the output ends the plan.
        var isOutputWhole = hasExited && child.Process.ExitCode == 0 && ClosesBy(reading, () => Deadline, cancellation);
        var endedAt = Seconds;
        var hasEnded = hasExited && endedAt < Deadline;
        child.Kill();
        ClosesBy(Task.WhenAll(pipes), () => double.PositiveInfinity, cancellation);
        cancellation.ThrowIfCancellationRequested();

        if (hasEnded && isOutputWhole && outputFault is null)
            TryReading(() => output.End(endedAt));
        if (outputFault is not null)
            throw Fault(outputFault);
        if (hasExited && child.Process.ExitCode != 0)
            throw Fault($"It exited with code {child.Process.ExitCode}.");
        if (hasEnded && !isOutputWhole)
        {
            const string Remedy = "Wait for that process, or send its output elsewhere.";
            throw Fault($"It left a process that holds its output open, so the plan may be cut off. {Remedy}");
        }

        return hasEnded;
    }

    private bool ClosesBy(Task pipe, Func<double> deadline, CancellationToken cancellation)
    {
        var endOfGrace = Seconds + PipeGraceSeconds;
        return ComesInTime(step => pipe.Wait(step, cancellation), () => Math.Min(endOfGrace, deadline()));
    }

    /// <summary>Waits in short steps, since the deadline may move meanwhile.</summary>
    private bool ComesInTime(Func<TimeSpan, bool> comesWithin, Func<double> deadline)
    {
        while (deadline() - Seconds is var left and > 0)
        {
            if (comesWithin(TimeSpan.FromSeconds(Math.Min(left, LongestStepSeconds))))
                return true;
        }

        return comesWithin(TimeSpan.Zero);
    }

    private void ReadOutput(ChildProcess child)
    {
        var pipe = child.Process.StandardOutput.BaseStream;
        var chunk = new byte[1 << 16];
        while (outputFault is null && pipe.Read(chunk) is var length and > 0)
            TryReading(() => output.Take(chunk.AsSpan(0, length), Seconds));
        if (outputFault is not null)
            child.Kill();
    }

    private void TryReading(Action read)
    {
        try
        {
            read();
        }
        catch (FormatException fault)
        {
            outputFault = fault.Message;
        }
    }

    private void ReadErrors(ChildProcess child)
    {
        var chunk = new char[ErrorCharactersKept];
        while (child.Process.StandardError.Read(chunk) is var length and > 0)
        {
            var all = errors + new string(chunk, 0, length);
            errors = all[Math.Max(0, all.Length - ErrorCharactersKept)..];
        }
    }

    private string WhyNoPlan() => (output.Skipped, output.MarksPlans) switch
    {
        ({ } excess, false) => $"Its plan has {excess}.",
        ({ } excess, true) => $"None of its plans is feasible. The last has {excess}.",
        (null, true) when start.TimeLimit is null => "It printed no plan before a line ---.",
        (null, true) => $"It printed no plan within its time limit of {start.TimeLimit} s, which includes its start-up.",
        (null, false) => $"It ran past its time limit, and was stopped after {Seconds:0.#} s.",
    };

    private ProgramException Fault(string cause) => new(cause, EndOfErrors());

    private string EndOfErrors()
    {
        var lines = errors.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var indented = lines.TakeLast(ErrorLinesShown).Select(line => $"    {ProgramException.Printable(line)}");
        return string.Join('\n', indented);
    }
}
