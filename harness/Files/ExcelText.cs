using System.Text.RegularExpressions;

namespace GridMaint.Files;

internal static partial class ExcelText
{
    /// <summary>
    /// As a workbook's cell must hold it. A character that XML lacks is written like _x0007_, and so is the first
    /// mark of any text that would pass for such a code.
    /// </summary>
    public static string Escape(string text) => NeedsCode().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"_(?=[xX][0-9A-Fa-f]{4,8}_)|[\p{Cc}\uFFFE\uFFFF-[\n]]")]
    private static partial Regex NeedsCode();
}
