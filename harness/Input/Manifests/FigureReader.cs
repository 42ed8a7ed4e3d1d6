using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the manifest's <c>figures</c>.</summary>
internal static class FigureReader
{
    public static readonly KeySet Keys = new();

    private const int MostHighlighted = 12;

    private static readonly string[] KnownFormats = ["png", "svg", "pdf"];
    private static readonly string[] DefaultFormats = ["png", "svg"];

    private static readonly Key Draw = Keys.Add(
        "draw",
        "The kinds to draw. Default: all that apply.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Figure), mayBeEmpty: true));

    private static readonly Key Formats = Keys.Add(
        "formats", "Default: png and svg.", () => Shapes.OneOrMany(Shapes.Choice(KnownFormats)));

    private static readonly Key<string?> Language = Keys.Choice(
        "language", "Of the figures alone. Default: the manifest's.", ProseReader.LanguageCodes);

    private static readonly Key<bool?> Captions = Keys.Boolean(
        "captions", "False leaves title and footnote to your document.", standard: true);

    private static readonly Key<double?> Width = Keys.Number(
        "width_cm", "Of every figure but the tables.", NumberRule.Decimal(8, 60), standard: 16);

    private static readonly Key<double?> Height = Keys.Number(
        "height_cm", "A figure that lists rows grows taller if it must.", NumberRule.Decimal(6, 60), standard: 10);

    private static readonly Key<double?> Dpi = Keys.Number(
        "dpi",
        "Of PNG files.",
        NumberRule.Whole(72, 600),
        standard: 300);

    public static readonly Key Highlight = Keys.Add(
        "highlight",
        "Scenarios to show side by side, each also with its best plan.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Filter), mayBeEmpty: true));

    public static FigureSettings Read(Fields fields, Language usual, References references, Catalogue known) => new()
    {
        Draw = Choices(fields[Draw], known.Figures, mayBeEmpty: true),
        Formats = Choices(fields[Formats], KnownFormats, mayBeEmpty: false) ?? DefaultFormats,
        Language = fields.Read(Language) is { } code ? ProseReader.LanguageOf(code) : usual,
        HasCaptions = fields.Read(Captions)!.Value,
        WidthCm = fields.Read(Width)!.Value,
        HeightCm = fields.Read(Height)!.Value,
        Dpi = (int)fields.Read(Dpi)!,
        Highlight = ReadHighlight(fields[Highlight], references),
    };

    private static string[]? Choices(Value? list, IReadOnlyList<string> known, bool mayBeEmpty) =>
        list?.Items(mayBeEmpty).Select(item => item.Scalar()?.Choice(known)).OfType<string>().Distinct().ToArray();

    private static List<Scenario> ReadHighlight(Value? list, References references)
    {
        if (list is null)
            return [];
        var filters = list.Items(mayBeEmpty: true).Take(MostHighlighted + 1);
        var scenarios = filters.SelectMany(references.Matching).Distinct().ToList();
        if (references.AreComplete && scenarios.Count > MostHighlighted)
            list.Refuse($"More than the limit of {MostHighlighted} scenarios are highlighted.", "Narrow the list.");
        return scenarios;
    }
}
