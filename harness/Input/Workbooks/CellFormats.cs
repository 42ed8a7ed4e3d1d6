using System.Text;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>Tells from a workbook's styles which numbers are shown as dates, and which as percentages.</summary>
internal static class CellFormats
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
        var symbols = WithoutLabels(code.ToLowerInvariant()).Split(';')[0];
        var showsNumber = symbols.Any(symbol => symbol is '0' or '#' or '?') || symbols.Contains("general");
        var hasDateLetter = symbols.Any(symbol => symbol is 'd' or 'm' or 'y' or 'h' or 's');
        if ((hasDateLetter && !showsNumber) || symbols.Contains("yy") || symbols.Contains("s.0"))
            return CellKind.Date;
        return symbols.Contains('%') ? CellKind.Percentage : CellKind.Number;
    }

    /// <summary>Without "km", [red] or an escaped letter, which say nothing of the kind. [h] is a time.</summary>
    private static string WithoutLabels(string code)
    {
        var symbols = new StringBuilder();
        for (var start = 0; start < code.Length; start++)
        {
            var end = code[start] switch
            {
                '"' => code.IndexOf('"', start + 1),
                '[' => code.IndexOf(']', start),
                '\\' or '_' or '*' => start + 1,
                _ => -1,
            };
            if (end < 0)
                symbols.Append(code[start]);
            else if (code[start] == '[' && code[(start + 1)..end].Trim('h', 'm', 's') == "")
                symbols.Append(code[(start + 1)..end]);
            start = Math.Max(start, end);
        }

        return symbols.ToString();
    }
}
