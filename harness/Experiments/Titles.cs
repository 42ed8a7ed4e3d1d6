namespace GridMaint.Experiments;

/// <summary>How names are shown to readers. No seed, file name or CSV file depends on it.</summary>
internal sealed class Titles(IReadOnlyDictionary<string, Prose> byName)
{
    /// <summary>The title of a network, type, action, label, axis or parameter. Null if it has none.</summary>
    public string? Of(string name, Language language) => byName.GetValueOrDefault(name)?.In(language);
}
