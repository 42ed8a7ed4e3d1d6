namespace GridMaint.Input.Tables;

/// <summary>Gathers the warnings about a table's rows, so that each kind gets one warning that lists its rows.</summary>
internal sealed class RowWarnings
{
    private const int MostListed = 10;

    private readonly OrderedDictionary<string, Warning> byTopic = [];

    /// <summary>Warnings with one topic, or else with one remedy, are told in the words of the first.</summary>
    public void Add(long line, string cause, string remedy, string? topic = null)
    {
        byTopic.TryAdd(topic ?? remedy, new Warning(cause, remedy, []));
        var lines = byTopic[topic ?? remedy].Lines;
        if (lines is not [.., var last] || last != line)
            lines.Add(line);
    }

    public void Report(Location table, ProblemList problems) => Report(table, problems.Warn);

    public void ReportAsDoubts(Location table, ProblemList problems) => Report(table, problems.Doubt);

    private void Report(Location table, Action<Location, string, string> warn)
    {
        foreach (var (cause, remedy, lines) in byTopic.Values)
            warn(table.At(lines[0]), lines is [_] ? cause : $"{cause} {Likewise(table, lines[1..])}", remedy);
    }

    private static string Likewise(Location table, List<long> lines)
    {
        var noun = (table.Sheet is null ? "line" : "row") + (lines.Count > 1 ? "s" : "");
        var rest = lines.Count > MostListed ? $" and {lines.Count - MostListed:N0} more" : "";
        return $"The same holds for {noun} {string.Join(", ", lines.Take(MostListed))}{rest}.";
    }

    private sealed record Warning(string Cause, string Remedy, List<long> Lines);
}
