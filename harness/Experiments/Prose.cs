namespace GridMaint.Experiments;

/// <summary>Sentences of a manifest's own, which it may give in both languages.</summary>
internal sealed record Prose(string English, string? Portuguese = null)
{
    public string In(Language language) =>
        language switch { Language.English => English, Language.Portuguese => Portuguese ?? English };
}
