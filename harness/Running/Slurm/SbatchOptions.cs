using System.Text.RegularExpressions;

namespace GridMaint.Running.Slurm;

/// <summary>A user's options for sbatch, sorted by what they would do to the two jobs.</summary>
internal sealed partial class SbatchOptions
{
    // sbatch takes any unambiguous start of a long option, so each is listed with its shortest.
    private static readonly (string Name, string Shortest) Quiet = ("--quiet", "--qu");
    private static readonly (string Name, string Shortest) Array = ("--array", "--ar");

    private static readonly (string Name, string Shortest)[] SubmitNoScript =
    [
        ("--test-only", "--te"), ("--wrap", "--wr"), ("--help", "--he"), ("--usage", "--usa"), ("--version", "--vers"),
    ];

    public SbatchOptions(IEnumerable<string> words)
    {
        var waiting = new Queue<string>(words.SelectMany(SplitShortFlags));
        while (waiting.TryDequeue(out var word))
        {
            if (word is "--wait" or "-W")
                AsksToWait = true;
            else if (word is "-h" or "-V" || SubmitNoScript.Any(option => Names(word, option)))
                Unusable ??= word;
            else if (Names(word, Array) || word.StartsWith("-a", StringComparison.Ordinal))
                TakeArray(word, waiting);
            else if (word != "-Q" && !Names(word, Quiet))
                ForBoth.Add(word);
        }
    }

    /// <summary>
    /// Without --quiet, which would hide the job's number, and --wait, which only the last job may have.
    /// </summary>
    public List<string> ForBoth { get; } = [];

    public List<string> ForArrayOnly { get; } = [];

    public bool AsksToWait { get; }

    /// <summary>An option with which sbatch would not run our script.</summary>
    public string? Unusable { get; }

    private static bool Names(string word, (string Name, string Shortest) option)
    {
        var name = word.Split('=')[0];
        var isLongEnough = name.StartsWith(option.Shortest, StringComparison.Ordinal);
        return isLongEnough && option.Name.StartsWith(name, StringComparison.Ordinal);
    }

    /// <summary>-QWa1-4 is -Q -W -a1-4.</summary>
    private static IEnumerable<string> SplitShortFlags(string word)
    {
        if (JoinedFlags().Match(word) is not { Success: true } match)
            return [word];
        var flags = match.Groups["flags"].Value.Select(letter => $"-{letter}");
        var rest = match.Groups["rest"].Value;
        return rest.Length == 0 ? flags : flags.Append($"-{rest}");
    }

    [GeneratedRegex("^-(?<flags>[hHOQsvVW]+)(?<rest>.*)$")]
    private static partial Regex JoinedFlags();

    private void TakeArray(string word, Queue<string> waiting)
    {
        ForArrayOnly.Add(word);
        var isLong = word.StartsWith("--", StringComparison.Ordinal);
        var holdsItsValue = isLong ? word.Contains('=', StringComparison.Ordinal) : word.Length > "-a".Length;
        if (!holdsItsValue && waiting.TryDequeue(out var value))
            ForArrayOnly.Add(value);
    }
}
