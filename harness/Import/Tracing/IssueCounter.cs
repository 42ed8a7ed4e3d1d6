namespace GridMaint.Import.Tracing;

/// <param name="Issue">What was met.</param>
/// <param name="Subject">The element that it concerns; empty for customers, who are only counted.</param>
/// <param name="Place">Where the filing says that it is.</param>
internal readonly record struct Note(ImportIssue Issue, string Subject, Place Place);

/// <summary>Counts the issues of a filing, so that nothing is dropped in silence.</summary>
internal sealed class IssueCounter
{
    private readonly Dictionary<Note, long> counts = [];

    public void Add(ImportIssue issue, Element element) => Add(issue, element.Name, element.Place);

    public void Add(ImportIssue issue, string subject, Place place, long count = 1)
    {
        var note = new Note(issue, subject, place);
        counts[note] = counts.GetValueOrDefault(note) + count;
    }

    /// <summary>In an order that does not depend on the rows'.</summary>
    public List<(Note Note, long Count)> About(Func<Place, bool> isWanted) =>
    [
        .. counts.Where(entry => entry.Key.Issue.IsBadData || isWanted(entry.Key.Place))
            .Select(entry => (Note: entry.Key, Count: entry.Value))
            .OrderBy(entry => entry.Note.Issue.Key, StringComparer.Ordinal)
            .ThenBy(entry => entry.Note.Place.Feeder, StringComparer.Ordinal)
            .ThenBy(entry => entry.Note.Subject, StringComparer.Ordinal)
            .ThenBy(entry => entry.Note.Place.Conjunto, StringComparer.Ordinal),
    ];
}
