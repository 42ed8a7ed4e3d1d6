using System.Runtime.InteropServices;
using System.Text;
using GridMaint.Experiments;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>
/// Cuts a program's output into plans as it arrives, prices each, and keeps the cheapest feasible one. It never holds
/// more than one plan's text.
/// </summary>
internal sealed class ProgramOutput(Problem problem, double? timeLimit)
{
    private const int SpareBytes = 1 << 20;
    private const int MostBytesPerCharacter = 4;

    // The year, quotes, commas and a line break.
    private const int RestOfARow = 13;

    // Past this many improvements, those within a hundredth in time merge, which bounds the trace.
    private const int ImprovementsKeptApart = 1000;
    private const double TraceSpacing = 1.01;

    private readonly PrintedPlan reader = new(problem);
    private readonly int mostBytes = LongestPlan(problem);
    private readonly List<byte> text = [];
    private readonly List<TracePoint> trace = [];
    private int lineStart;
    private long lines;
    private long linesBeforePlan;
    private Plan? best;
    private volatile bool marksPlans;

    /// <summary>Whether it ends its plans with the line ---. Another thread may ask while output is read.</summary>
    public bool MarksPlans => marksPlans;

    /// <summary>Why the latest infeasible plan was skipped.</summary>
    public Excess? Skipped { get; private set; }

    public bool HasUnmarkedText => !IsBlank(text.Count);

    /// <summary>Null if no feasible plan came in time.</summary>
    public Solution? Solution => best is null ? null : new Solution(best) { Trace = [.. trace] };

    /// <exception cref="FormatException">A plan is malformed, or has no end.</exception>
    public void Take(ReadOnlySpan<byte> chunk, double seconds)
    {
        while (chunk.IndexOf((byte)'\n') is var lineEnd and >= 0)
        {
            text.AddRange(chunk[..(lineEnd + 1)]);
            EndLine(seconds);
            chunk = chunk[(lineEnd + 1)..];
        }

        text.AddRange(chunk);
        if (text.Count > mostBytes)
            throw new FormatException($"It printed more than {mostBytes:N0} bytes, which no plan needs, and was stopped.");
    }

    /// <summary>Once the output is known to be whole. If it has no line ---, all of it is one plan.</summary>
    /// <exception cref="FormatException">That plan is malformed.</exception>
    public void End(double seconds)
    {
        EndLine(seconds);
        if (!MarksPlans)
            Price(text.Count, seconds);
    }

    /// <summary>More bytes than a plan that lists every cell could take.</summary>
    private static int LongestPlan(Problem problem)
    {
        var longestAction = problem.Network.Types.SelectMany(type => type.Actions).Max(action => action.Name.Length);
        var charactersAYear = problem.Network.Assets.Sum(asset => (long)asset.Id.Length + longestAction + RestOfARow);
        var bytes = MostBytesPerCharacter * charactersAYear * problem.Horizon;
        return (int)Math.Min(int.MaxValue / 2, SpareBytes + bytes);
    }

    private bool IsBlank(int length) => CollectionsMarshal.AsSpan(text)[..length].Trim(" \t\r\n"u8).IsEmpty;

    private void EndLine(double seconds)
    {
        lines++;
        var line = CollectionsMarshal.AsSpan(text)[lineStart..];
        if (line[Ascii.Trim(line)].SequenceEqual("---"u8))
        {
            marksPlans = true;
            var isLate = seconds > timeLimit;
            if (!isLate && !IsBlank(lineStart))
                Price(lineStart, seconds);
            text.Clear();
            linesBeforePlan = lines;
        }

        lineStart = text.Count;
    }

    private void Price(int length, double seconds)
    {
        var plan = reader.Read(CollectionsMarshal.AsSpan(text)[..length], linesBeforePlan);
        var evaluation = problem.Evaluate(plan);
        Skipped = Excess.Of(problem, evaluation) ?? Skipped;
        if (!evaluation.IsFeasible || (best is not null && evaluation.Cost >= trace[^1].Cost))
            return;

        best = plan;
        if (trace.Count > ImprovementsKeptApart && seconds <= trace[^2].Seconds * TraceSpacing)
            trace.RemoveAt(trace.Count - 1);
        trace.Add(new TracePoint(Evaluations: 0, evaluation.Cost) { Seconds = seconds });
    }
}
