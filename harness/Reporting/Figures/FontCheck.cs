using GridMaint.Experiments;
using GridMaint.Input;
using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting.Figures;

/// <summary>For commands to call before they solve anything. Without it, a missing font is only warned of.</summary>
internal static class FontCheck
{
    private const int MostNamed = 8;

    // The tag "CFF ", of the table that holds a font's PostScript outlines.
    private const uint PostScriptOutlines = 0x43464620;

    /// <exception cref="InputException">This machine lacks the font of the figures.</exception>
    public static void Require(FigureSettings settings, Terminal? terminal = null)
    {
        var styles = settings.WithCustomStyles.Select(style => style with { Draw = settings.Draw });
        foreach (var style in styles.DistinctBy(style => $"{style.Font?.WrittenAt} {style.Formats.Contains("pdf")}"))
            RequireOne(style, terminal);
    }

    private static void RequireOne(FigureSettings settings, Terminal? terminal)
    {
        if (settings.Font is not { } font || !Renderer.CanDraw)
            return;
        var family = FontFamily.Find(font) ?? throw (font.File is { } path ? BadFile(font, path) : NoFamily(font));
        var drawsPdf = settings.Formats.Contains("pdf") && settings.Draw is not { Count: 0 };
        if (drawsPdf && family.Whole(isBold: false).GetTableSize(PostScriptOutlines) > 0)
        {
            terminal?.Warn(
                $"{family.Name} has PostScript outlines, as most .otf fonts do, so PDF figures hold it as a "
                + "Type 3 font. Many publishers refuse those. Name a TrueType (.ttf) font under figures.font.");
        }
    }

    private static InputException BadFile(FontChoice font, string path)
    {
        var fault = File.Exists(path) ? "cannot be read as a font" : "does not exist";
        return new(new Location(font.WrittenAt), $"The font file {path} {fault}.", "Name a TrueType or OpenType file.");
    }

    private static InputException NoFamily(FontChoice font)
    {
        var wanted = string.Join(" or ", font.Families.Select(Names.Quote));
        var installed = FontFamily.InstalledNames;
        var some = string.Join(", ", installed.Take(MostNamed));
        var remedy = Names.Nearest(font.Families[0], installed, maxEdits: 2) is { } nearest
            ? $"Did you mean {Names.Quote(nearest)}?"
            : $"Install it, give the path of its file, or name another, such as: {some}.";
        return new(new Location(font.WrittenAt), $"This machine has no font {wanted}.", remedy);
    }
}
