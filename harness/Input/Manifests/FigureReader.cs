using GridMaint.Experiments;
using GridMaint.Input.Extending;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the manifest's <c>figures</c>.</summary>
internal static class FigureReader
{
    public static readonly KeySet Keys = new();

    // Larger text leaves the charts no room.
    private const double MostPointsPerCm = 1.5;

    private static readonly string[] KnownFormats = ["png", "svg", "pdf"];
    private static readonly string[] DefaultFormats = ["png", "svg"];
    private static readonly string[] FontEndings = [".ttf", ".otf", ".ttc"];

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
        "width_cm", "A table that is wider is set in parts.", NumberRule.Decimal(8, 60, "cm"), standard: 16);

    private static readonly Key<double?> Height = Keys.Number(
        "height_cm", "A figure that needs more grows, with a warning.", NumberRule.Decimal(6, 60, "cm"), standard: 10);

    private static readonly Key<double?> Dpi = Keys.Number(
        "dpi", "Of PNG files.", NumberRule.Whole(72, 600) with { Unit = "dpi" }, standard: 300);

    public static readonly Key Highlight = Keys.Add(
        "highlight",
        "Scenarios to show side by side, each also with its best plan.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Filter), mayBeEmpty: true));

    public static readonly Key Where = Keys.Add(
        "where",
        "The only scenarios that figures show.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Filter)));

    public static readonly Key Solvers = Keys.Add(
        "solvers", "The only labels that figures show, in this order.", () => Shapes.OneOrMany(Shapes.Text()));

    public static readonly Key Colors = Keys.Add("colors", "A colour for each label, or greyscale.", ColorReader.Shape);

    public static readonly Key Font = Keys.Add(
        "font",
        "A font file, or families of which the first installed is used.",
        () => Shapes.OneOrMany(Shapes.Text()));

    private static readonly Key<double?> FontSize = Keys.Number(
        "font_size", "Of all text, in points, when printed at width_cm.", NumberRule.Decimal(5, 36, "pt"));

    private static readonly Key Marks = Keys.Add(
        "marks",
        "What a boxplot shows beside its boxes. Default: all, but no runs where it has an x.",
        () => Shapes.OneOrMany(Shapes.Choice(Names.Of<BoxplotMark>()), mayBeEmpty: true));

    private static readonly Key Source = Keys.Add(
        "source", "A line under every figure, even with captions: false.", ProseReader.Shape);

    public static readonly Key Custom = Keys.Add(
        "custom",
        "Boxplots of your own.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.CustomFigure), mayBeEmpty: true));

    /// <summary>Those that a custom figure may also have for itself.</summary>
    public static IEnumerable<Key> StyleKeys => Keys.All.Except([Draw, Highlight, Custom]);

    public static FigureSettings Read(
        Fields fields, Language usual, References references, Catalogue known, Inheritance merged)
    {
        var settings = ReadStyle(fields, usual, references) with
        {
            Draw = fields[Draw]?.Choices(known.Figures, mayBeEmpty: true),
            Highlight = ReadHighlight(fields[Highlight], references),
            Custom = new CustomFigureReader(fields, usual, references, known).ReadAll(merged),
        };
        WarnOfUndrawn(settings, fields);
        return settings;
    }

    public static FigureSettings ReadStyle(Fields fields, Language usual, References references)
    {
        var settings = new FigureSettings
        {
            Formats = fields[Formats]?.Choices(KnownFormats) ?? DefaultFormats,
            Language = fields.Read(Language) is { } code ? ProseReader.LanguageOf(code) : usual,
            HasCaptions = fields.Read(Captions)!.Value,
            WidthCm = fields.Read(Width)!.Value,
            HeightCm = fields.Read(Height)!.Value,
            IsSized = (fields[Width] ?? fields[Height] ?? fields[FontSize]) is not null,
            Dpi = (int)fields.Read(Dpi)!,
            Where = fields[Where]?.Items().SelectMany(references.Matching).ToHashSet(),
            Solvers = references.SolversNamed(fields[Solvers]),
            Colors = ColorReader.ByLabel(fields[Colors], references, mayShowExact: fields[Custom] is not null),
            IsGreyscale = ColorReader.IsGreyscale(fields[Colors]),
            Font = ReadFont(fields[Font]),
            FontSize = fields.Read(FontSize),
            Marks = fields[Marks]?.Choices<BoxplotMark>(mayBeEmpty: true),
            Source = ProseReader.Text(fields[Source]),
        };
        CheckFontSize(settings, fields);
        return settings;
    }

    private static void CheckFontSize(FigureSettings settings, Fields fields)
    {
        var largest = MostPointsPerCm * settings.WidthCm;
        if (settings.FontSize > largest)
        {
            fields[FontSize]!.Refuse(
                FormattableString.Invariant($"Text of this size does not fit a figure {settings.WidthCm} cm wide."),
                FormattableString.Invariant($"Use at most {largest:0.##}, or raise width_cm."));
        }
    }

    private static void WarnOfUndrawn(FigureSettings settings, Fields fields)
    {
        if (settings is { Custom: [_, ..], Draw: [_, ..] kinds } && !kinds.Contains(Custom.Name))
        {
            var custom = fields[Custom]!;
            const string Cause = "The custom figures are not drawn, since figures.draw does not list them.";
            custom.Problems.Warn(custom.Where, Cause, $"Add {Custom.Name} to draw.");
        }

        if (settings is { Where: { Count: > 0 } shown, Highlight: [_, ..] chosen } && !chosen.Any(shown.Contains))
        {
            var where = fields[Where]!;
            const string Cause = "This leaves out every highlighted scenario, so there are no panels.";
            where.Problems.Warn(where.Where, Cause, "Set highlight to some of these scenarios, or to [].");
        }
    }

    private static FontChoice? ReadFont(Value? list)
    {
        var items = list?.Items().Select(item => item.Scalar()).OfType<TextValue>().ToList();
        if (items is null or [])
            return null;
        var writtenAt = list!.Where.ToString();
        if (!items.Exists(IsFontFile))
            return new FontChoice([.. items.Select(item => item.Label()).OfType<string>()], File: null, writtenAt);
        if (items.Count > 1)
            list.Refuse("A font file cannot be one of several fonts.", "Give the file alone, or only families.");
        return items[0].Path() is { } path ? new FontChoice([], Path.GetFullPath(path), writtenAt) : null;
    }

    private static bool IsFontFile(TextValue font) =>
        font.Text.IndexOfAny(['/', '\\']) >= 0 || FontEndings.Contains(Path.GetExtension(font.Text), Names.Comparer);

    private static List<Scenario> ReadHighlight(Value? list, References references)
    {
        if (list is null)
            return [];
        var filters = list.Items(mayBeEmpty: true).Take(Boxplot.MostPanels + 1);
        var scenarios = filters.SelectMany(references.Matching).Distinct().ToList();
        if (references.AreComplete && scenarios.Count > Boxplot.MostPanels)
        {
            var cause = $"More than the limit of {Boxplot.MostPanels} scenarios are highlighted.";
            list.Refuse(cause, "Narrow the list.");
        }

        return scenarios;
    }
}
