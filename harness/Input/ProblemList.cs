namespace GridMaint.Input;

/// <summary>Gathers problems, so that the user sees them all at once, and warnings about what is not used.</summary>
/// <param name="onWarning">Told of each warning as it arises.</param>
internal sealed class ProblemList(Action<string>? onWarning = null)
{
    private const int Most = 100;

    private readonly List<InputProblem> problems = [];
    private readonly List<string> warnings = [];
    private readonly HashSet<string> seenWarnings = [];

    /// <summary>Repeats are included, so that a reader can tell whether its own part was clean.</summary>
    public int Count { get; private set; }

    /// <summary>For reports, which are passed on: each names its file without the folder.</summary>
    public IReadOnlyList<string> Warnings => warnings;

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

    public void Warn(Location where, string cause, string remedy)
    {
        var warning = $"{where with { Source = Path.GetFileName(where.Source) }}: {cause} {remedy}";
        if (!seenWarnings.Add(warning))
            return;
        warnings.Add(warning);
        onWarning?.Invoke($"{where}: warning: {cause} {remedy}");
    }

    public void ThrowIfAny()
    {
        if (Count == 0)
            return;
        var byFile = problems.GroupBy(problem => problem.Where.At(0));
        throw new InputException([.. byFile.SelectMany(file => file.OrderBy(problem => problem.Where.Line))]);
    }
}
