using System.Text.RegularExpressions;

namespace GridMaint.Input.Tables;

/// <summary>Tells from a workbook's styles which numbers are shown as dates, and which as percentages.</summary>
internal static partial class CellFormats
{
    /// <summary>The kind of a number in each style, by the style's index as cells write it.</summary>
    public static List<CellKind> Read(WorkbookPackage package, string part)
    {
        var codes = new Dictionary<int, string>();
        var formatIds = new List<int>();
        var list = "";
        package.Read(part, xml =>
        {
            // Conditional formats and named styles have the same elements, in other lists.
            list = xml.Depth == 1 ? xml.LocalName : list;
            var id = int.TryParse(xml["numFmtId"], out var written) ? written : 0;
            if ((list, xml.LocalName) is ("cellXfs", "xf"))
                formatIds.Add(id);
            else if ((list, xml.LocalName) is ("numFmts", "numFmt") && xml["numFmtId"] is not (null or ""))
                codes[id] = xml["formatCode"] ?? "";
        });
        return formatIds.ConvertAll(id => codes.GetValueOrDefault(id, "") is [_, ..] code ? KindOf(code) : KindOf(id));
    }

    /// <summary>Of the formats that the standard numbers. Those from 27 on are mostly East Asian and Thai.</summary>
    private static CellKind KindOf(int id) => id switch
    {
        9 or 10 or 67 or 68 => CellKind.Percentage,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => CellKind.Date,
        >= 71 and <= 81 => CellKind.Date,
        _ => CellKind.Number,
    };

    /// <summary>Beside the digits of a number, letters are a label, as in US$ 0.00, and no parts of a date.</summary>
    private static CellKind KindOf(string code)
    {
        var symbols = Label().Replace(code, "").Split(';')[0].ToLowerInvariant();
        var showsNumber = symbols.AsSpan().ContainsAny("0#?") || symbols.Contains("general");
        if (symbols.Contains("yy") || (symbols.AsSpan().ContainsAny("dmyhs") && !showsNumber))
            return CellKind.Date;
        return symbols.Contains('%') ? CellKind.Percentage : CellKind.Number;
    }

    /// <summary>What says nothing of the kind: "km", [Red], an escaped letter, or the decimals of a second.</summary>
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hmsHMS]+\])[^\]]*\]|(?<=[sS]\]?)[.,]0+")]
    private static partial Regex Label();
}
