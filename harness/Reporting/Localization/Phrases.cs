using GridMaint.Experiments;

namespace GridMaint.Reporting.Localization;

/// <summary>
/// The phrases of each language, from its built-in file. They are not satellite resources, which a machine without
/// culture data could not select.
/// </summary>
internal static class Phrases
{
    private static readonly Lazy<Dictionary<string, string>> English = new(() => Read("en.phrases"));
    private static readonly Lazy<Dictionary<string, string>> Portuguese = new(() => Read("pt.phrases"));

    public static IReadOnlyDictionary<string, string> In(Language language) =>
        language switch { Language.English => English.Value, Language.Portuguese => Portuguese.Value };

    // Each entry is "key = phrase", and goes on in the indented lines under it.
    private static Dictionary<string, string> Read(string file)
    {
        var unfolded = Resources.Text(file).Replace("\n  ", " ", StringComparison.Ordinal);
        var lines = unfolded.Split('\n').Where(line => line.Length > 0 && line[0] != '#');
        return lines.Select(line => line.Split(" = ", 2)).ToDictionary(entry => entry[0], entry => entry[1]);
    }
}
