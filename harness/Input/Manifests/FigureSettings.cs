using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <param name="Draw">The kinds of figure asked for, or null for the default set.</param>
/// <param name="Formats">File endings.</param>
/// <param name="IsPortuguese">The language of the labels.</param>
/// <param name="WidthCm">Of every figure but the table, which is as wide as its text.</param>
/// <param name="HeightCm">Figures that list rows grow past it.</param>
/// <param name="Dpi">Of PNG files.</param>
/// <param name="Highlight">The scenarios shown side by side, each also with its best plan.</param>
internal sealed record FigureSettings(
    IReadOnlyList<string>? Draw, IReadOnlyList<string> Formats, bool IsPortuguese, double WidthCm, double HeightCm, int Dpi, IReadOnlyList<Scenario> Highlight)
{
    private const int MostHighlighted = 12;

    public static FigureSettings Read(Value? value, References references)
    {
        var fields = value?.Fields(Keys.Figures);
        string[]? Choices(string key, string[] known, bool mayBeEmpty) =>
            fields?[key]?.Items(mayBeEmpty).Select(item => item.Choice(known)).OfType<string>().Distinct().ToArray();

        var highlight = (fields?["highlight"]?.Items(mayBeEmpty: true) ?? []).Take(MostHighlighted + 1).SelectMany(references.Matching).Distinct().ToList();
        if (references.AreComplete && highlight.Count > MostHighlighted)
            fields!["highlight"]!.Refuse($"More than the limit of {MostHighlighted} scenarios are highlighted.", "Narrow the list.");
        return new FigureSettings(
            Choices("draw", Keys.FigureKinds, mayBeEmpty: true),
            Choices("formats", Keys.Formats, mayBeEmpty: false) ?? Keys.Formats,
            fields?["language"]?.Choice(Keys.Languages) is not (null or "en"),
            fields?["width_cm"]?.Number(8, 60) ?? 16,
            fields?["height_cm"]?.Number(6, 60) ?? 10,
            (int?)fields?["dpi"]?.Integer(72, 600) ?? 300,
            highlight);
    }
}
