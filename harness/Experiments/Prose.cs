namespace GridMaint.Experiments;

/// <summary>Sentences of a manifest's own, which it may give in both languages.</summary>
internal sealed record Prose(string English, string? Portuguese = null)
{
    public string In(Language language) => language == Language.Portuguese ? Portuguese ?? English : English;
}
