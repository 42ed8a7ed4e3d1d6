namespace GridMaint.Input;

/// <summary>A file and a line in it, or a flag. Line 0 stands for the whole.</summary>
internal readonly record struct Location(string Source, long Line = 0)
{
    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;
}

internal sealed record InputProblem(Location Where, string Cause, string Remedy)
{
    public override string ToString() => $"{Where}: error: {Cause} {Remedy}";
}

/// <summary>Bad input. The command prints each problem and exits with 2.</summary>
internal sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public InputException(Location where, string cause, string remedy)
        : this([new InputProblem(where, cause, remedy)])
    {
    }
}

/// <summary>Gathers problems so that the user sees them all at once.</summary>
internal sealed class ProblemList
{
    private const int Most = 100;

    private readonly List<InputProblem> problems = [];

    /// <summary>How many were reported, repeats included, so that a reader can tell whether its own part was clean.</summary>
    public int Count { get; private set; }

    public void Add(Location where, string cause, string remedy)
    {
        Count++;
        var problem = new InputProblem(where, cause, remedy);
        if (!problems.Contains(problem))
            problems.Add(problem);
        if (problems.Count == Most)
            throw new InputException([.. problems, new(where, $"Stopped reading after {Most} problems.", "Correct those above and try again.")]);
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
            throw new InputException([.. problems.GroupBy(problem => problem.Where.Source).SelectMany(file => file.OrderBy(problem => problem.Where.Line))]);
    }
}
