namespace GridMaint.Input;

/// <summary>Gathers problems, so that the user sees them all at once, and warnings of two kinds.</summary>
/// <param name="onWarning">Told at once of each warning about something that is not read or not used.</param>
/// <param name="onDoubt">Told likewise of each doubt, which is a warning that may change a number.</param>
internal sealed class ProblemList(Action<string>? onWarning = null, Action<string>? onDoubt = null)
{
    private const int Most = 100;

    private readonly List<InputProblem> problems = [];
    private readonly List<string> warnings = [];
    private readonly List<string> doubts = [];
    private readonly HashSet<string> seenWarnings = [];

    /// <summary>Repeats are included, so that a reader can tell whether its own part was clean.</summary>
    public int Count { get; private set; }

    /// <summary>For reports, which are passed on: each names its file without the folder.</summary>
    public IReadOnlyList<string> Warnings => [.. warnings, .. doubts];

    public void Add(Location where, string cause, string remedy)
    {
        Count++;
        var problem = new InputProblem(where, cause, remedy);
        if (!problems.Contains(problem))
            problems.Add(problem);
        if (problems.Count < Most)
            return;
        var tooMany = new InputProblem(where, $"Stopped after {Most} problems.", "Correct those above and try again.");
        throw new InputException([.. problems, tooMany]);
    }

    /// <summary>Of something that is not read or not used.</summary>
    public void Warn(Location where, string cause, string remedy = "") =>
        Record(where, $"{cause} {remedy}".TrimEnd(), warnings, onWarning);

    /// <summary>Warns of a reading that may not be what the user meant, and so may change a number.</summary>
    public void Doubt(Location where, string cause, string remedy) =>
        Record(where, $"{cause} {remedy}", doubts, onDoubt);

    public void ThrowIfAny()
    {
        if (Count == 0)
            return;
        var byFile = problems.GroupBy(problem => problem.Where.At(0));
        throw new InputException([.. byFile.SelectMany(file => file.OrderBy(problem => problem.Where.Line))]);
    }

    private void Record(Location where, string message, List<string> kind, Action<string>? listener)
    {
        var warning = $"{where with { Source = Path.GetFileName(where.Source) }}: {message}";
        if (!seenWarnings.Add(warning))
            return;

        // The name of a sheet that is not read may be as private as its cells, so it stays out of reports.
        if (kind == doubts || where is not { Sheet: not null, Line: 0 })
            kind.Add(warning);
        listener?.Invoke($"{where}: warning: {message}");
    }
}
