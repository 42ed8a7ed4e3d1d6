using System.Text.RegularExpressions;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input;
using GridMaint.Reporting.Documents;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting;

/// <summary>Remembers the CSV files at the top of a results folder, to compare them with its stored runs.</summary>
internal sealed partial class ReceivedTables(string folder)
{
    private readonly Dictionary<string, List<string[]>> rowsByName =
        Directory.GetFiles(folder, "*.csv").ToDictionary(file => Path.GetFileName(file), RowsOf);

    /// <summary>That wrote a results folder. This one, if the folder does not say.</summary>
    public static Release ReleaseOf(string folder)
    {
        var path = Path.Combine(folder, Provenance.FileName);
        using var provenance = new StreamReader(File.Exists(path) ? FileBytes.OpenShared(path) : Stream.Null);
        var written = VersionKey().Match(provenance.ReadToEnd()).Groups[1].Value;
        return Version.TryParse(written, out var version) ? new Release(version) : Release.This;
    }

    /// <summary>The files that differ from those of the stored runs, by the rules of the summary's release.</summary>
    public IEnumerable<string> ThatDifferFrom(ExperimentSummary summary) =>
        from file in Reporters.All.SelectMany(reporter => reporter(summary))
        where rowsByName.ContainsKey(file.Name) && !Agree(rowsByName[file.Name], file, summary.Manifest.Release)
        orderby file.Name
        select file.Name;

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

    private static bool Agree(List<string[]> received, OutputFile file, Release release)
    {
        var rebuilt = RowsOf(file);
        var header = rebuilt[0];
        var width = release.LastColumnOf(file.Name) is { } last ? Array.IndexOf(header, last) + 1 : header.Length;
        bool Fits(string cell, string ours, string column) => AreSame(cell, ours) || IsWithdrawn(column, ours, release);
        bool Matches(string[] row, string[] ours) =>
            row.Length == width && row.Zip(ours, header).All(cell => Fits(cell.First, cell.Second, cell.Third));

        return received.Count == rebuilt.Count && received.Zip(rebuilt).All(rows => Matches(rows.First, rows.Second));
    }

    /// <summary>Whether the release had a figure here that today's code no longer works out.</summary>
    private static bool IsWithdrawn(string column, string ours, Release release) =>
        (!release.KeepsPublishedApart && (column is "published_first_lower" or "published_second_lower"))
        || (!release.HasOneGapReference && ours == "" && column.EndsWith("gap_percent", StringComparison.Ordinal));

    [GeneratedRegex("\"version\": *\"([0-9.]+)")]
    private static partial Regex VersionKey();
}
