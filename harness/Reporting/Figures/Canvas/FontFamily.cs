using GridMaint.Experiments;
using GridMaint.Input;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>A font's regular and bold face. Each is loaded when first needed.</summary>
internal sealed class FontFamily(string name, Func<bool, SKTypeface> load)
{
    private readonly Face regular = new(() => load(false));
    private readonly Face bold = new(() => load(true));

    /// <summary>Shipped with the program, since a machine may have no font.</summary>
    public static FontFamily BuiltIn { get; } = new("Liberation Sans", LoadBuiltIn);

    public string Name => name;

    public static List<string> InstalledNames =>
        [.. SKFontManager.Default.FontFamilies.Order(StringComparer.Ordinal).Prepend(BuiltIn.Name).Distinct()];

    /// <summary>Null if this machine lacks it.</summary>
    public static FontFamily? Find(FontChoice choice) => choice.File is { } path
        ? FromFile(path)
        : choice.Families.Select(Installed).FirstOrDefault(family => family is not null);

    /// <summary>Skia embeds a whole typeface in a PDF file, so most text is set in a small part of it.</summary>
    public SKTypeface Latin(bool isBold) => (isBold ? bold : regular).Latin;

    public SKTypeface Whole(bool isBold) => (isBold ? bold : regular).Whole;

    private static FontFamily? Installed(string typed)
    {
        if (Names.Match(typed, InstalledNames) is not { } family)
            return null;
        SKTypeface Load(bool isBold) =>
            SKFontManager.Default.MatchFamily(family, isBold ? SKFontStyle.Bold : SKFontStyle.Normal);
        return family == BuiltIn.Name ? BuiltIn : new FontFamily(family, Load);
    }

    private static FontFamily? FromFile(string path) =>
        File.Exists(path) && SKTypeface.FromFile(path) is { } face ? new FontFamily(face.FamilyName, _ => face) : null;

    private static SKTypeface LoadBuiltIn(bool isBold)
    {
        using var file = Resources.Open($"LiberationSans-{(isBold ? "Bold" : "Regular")}.ttf");
        using var data = SKData.Create(file);
        return SKTypeface.FromData(data);
    }

    private sealed class Face
    {
        private readonly Lazy<SKTypeface> whole;
        private readonly Lazy<SKTypeface> latin;

        public Face(Func<SKTypeface> load)
        {
            whole = new Lazy<SKTypeface>(load);
            latin = new Lazy<SKTypeface>(() => FontSubset.Latin(Whole));
        }

        public SKTypeface Whole => whole.Value;

        public SKTypeface Latin => latin.Value;
    }
}
