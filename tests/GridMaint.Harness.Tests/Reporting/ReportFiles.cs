using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>Sets up a workspace's study, and reads its report as a person would.</summary>
internal static partial class ReportFiles
{
    public static void AddKeys(this Workspace here, params string[] lines) =>
        here.Study = here.Study with { OtherKeys = string.Join('\n', lines.Prepend(here.Study.OtherKeys)).TrimStart() };

    public static void Draw(this Workspace here, string kinds) =>
        here.Study = here.Study with { Figures = $"{{ draw: [{kinds}], formats: svg }}" };

    public static List<XElement> FigureElements(this Workspace here, string figure, string tag)
    {
        var svg = XElement.Load(here[$"plots/study/{figure}.svg"]);
        return [.. svg.Descendants(svg.Name.Namespace + tag)];
    }

    public static List<string> FigureTexts(this Workspace here, string figure) =>
        here.FigureElements(figure, "text").ConvertAll(text => text.Value);

    /// <summary>With one space for any tags and white space.</summary>
    public static string PageText(this Workspace here) =>
        WebUtility.HtmlDecode(TagsAndSpaces().Replace(here.Read("results/study/report.html"), " "));

    /// <summary>The cells of a Markdown table, by their header.</summary>
    public static ILookup<string, string> Columns(this Workspace here, string table)
    {
        var lines = here.Read($"results/study/{table}.md").Split('\n').TakeWhile(line => line.Length > 0);
        var rows = lines.Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries)).ToList();
        return rows.Skip(2).SelectMany(row => rows[0].Zip(row)).ToLookup(cell => cell.First, cell => cell.Second);
    }

    [GeneratedRegex(@"(<style>[^<]*|<[^>]*>|\s)+")]
    private static partial Regex TagsAndSpaces();
}
