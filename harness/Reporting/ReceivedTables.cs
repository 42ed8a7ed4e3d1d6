using System.Text.RegularExpressions;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting;

/// <summary>Remembers the CSV files at the top of a results folder, to compare them with its stored runs.</summary>
internal sealed partial class ReceivedTables(string folder)
{
    private readonly Dictionary<string, List<string[]>> rowsByName =
        Directory.GetFiles(folder, "*.csv").ToDictionary(file => Path.GetFileName(file), RowsOf);

    /// <summary>That wrote the folder. This one, if the folder does not say.</summary>
    public Release Release { get; } = ReleaseIn(Path.Combine(folder, "provenance.json"));

    /// <param name="summary">Of the stored runs, by the rules of <see cref="Release"/>.</param>
    public IEnumerable<string> ThatDifferFrom(ExperimentSummary summary) =>
        from file in Reporters.All.SelectMany(reporter => reporter(summary))
        where rowsByName.ContainsKey(file.Name) && !Agree(rowsByName[file.Name], RowsOf(file))
        orderby file.Name
        select file.Name;

    private static Release ReleaseIn(string provenance)
    {
        var text = File.Exists(provenance) ? File.ReadAllText(provenance) : "";
        var written = VersionKey().Match(text).Groups[1].Value;
        return Version.TryParse(written, out var version) ? new Release(version) : Release.This;
    }

    private static List<string[]> RowsOf(string path)
    {
        using var file = FileBytes.OpenShared(path);
        return CsvFile.Read(file);
    }

    private static List<string[]> RowsOf(OutputFile file)
    {
        using var content = new MemoryStream();
        file.Write(content);
        content.Position = 0;
        return CsvFile.Read(content);
    }

    // The last bits of exp and log differ between systems, and p-values pass through them. Seeds do not.
    private static bool AreSame(string received, string rebuilt)
    {
        if (received == rebuilt || NumberText.IsDigits(received + rebuilt))
            return received == rebuilt;

        return (NumberText.ParsePlain(received), NumberText.ParsePlain(rebuilt)) is ({ } one, { } other)
            && Ranks.AreTied(one, other);
    }

    // A later release may add rows, and columns at the end.
    private bool Agree(List<string[]> received, List<string[]> rebuilt)
    {
        if (received.Count == 0)
            return false;

        var header = rebuilt[0];
        bool Fits(string cell, string ours, string column) => AreSame(cell, ours) || IsWithdrawn(column, ours);
        bool Matches(string[] row, string[] ours) => row.Length == received[0].Length && row.Length <= ours.Length
            && row.Zip(ours, header).All(cell => Fits(cell.First, cell.Second, cell.Third));

        var found = 0;
        foreach (var ours in rebuilt)
            found += found < received.Count && Matches(received[found], ours) ? 1 : 0;

        var isWhole = received.Count == rebuilt.Count && received[0].Length == header.Length;
        return found == received.Count && (isWhole || Release != Release.This);
    }

    /// <summary>Whether the folder's release had a figure here that today's code no longer works out.</summary>
    private bool IsWithdrawn(string column, string ours) =>
        (!Release.KeepsPublishedApart && (column is "published_first_lower" or "published_second_lower"))
        || (!Release.HasOneGapReference && ours == "" && column.EndsWith("gap_percent", StringComparison.Ordinal));

    [GeneratedRegex("\"version\": *\"([0-9.]+)")]
    private static partial Regex VersionKey();
}
