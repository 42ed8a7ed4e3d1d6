using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Tables;

namespace GridMaint.Reporting.Documents;

/// <summary>Tables that the page shows when their title is clicked.</summary>
internal sealed record Folded(string Title, IReadOnlyList<DisplayTable> Tables, bool IsOpen = false)
{
    /// <summary>Longer tables are left to the CSV files, so that the page stays quick to open.</summary>
    public const int MostRows = 500;

    /// <summary>The file with the same figures, without its ending.</summary>
    public string File { get; init; } = "";

    /// <summary>Null if there are no rows.</summary>
    public static Folded? Of<TRow>(
        string key, IReadOnlyList<TRow> rows, Func<IReadOnlyList<TRow>, DisplayTable> build, string file, Wording words)
    {
        var shown = rows.Take(MostRows).ToList();
        var title = TitleOf(words[key], shown.Count, rows.Count, file, words);
        return rows.Count == 0 ? null : new Folded(title, [build(shown)]) { File = Path.ChangeExtension(file, null) };
    }

    public static string TitleOf(string title, int shown, int all, string whereAllAre, Wording words) =>
        shown < all ? words["page.some-of", title, shown, all, whereAllAre] : $"{title} ({all})";
}
