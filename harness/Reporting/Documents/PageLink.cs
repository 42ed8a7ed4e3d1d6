using GridMaint.Files;

namespace GridMaint.Reporting.Documents;

/// <summary>A link from the page to another file of its report.</summary>
internal sealed record PageLink(string Text, string Address)
{
    /// <summary>By each file's path without its ending. A figure's begins with plots/.</summary>
    public static Dictionary<string, List<PageLink>> ByName(IEnumerable<OutputFile> files, OutputFolders output)
    {
        var plots = Path.GetRelativePath(output.Results, output.Plots).Split(Path.DirectorySeparatorChar);
        PageLink LinkTo(OutputFile file)
        {
            string[] parts = [.. file.IsPlot ? plots : [], .. file.Name.Split('/')];
            return new PageLink(parts[^1], string.Join('/', parts.Select(Uri.EscapeDataString)));
        }

        static string NameOf(OutputFile file) => (file.IsPlot ? "plots/" : "") + Path.ChangeExtension(file.Name, null);
        return files.GroupBy(NameOf, LinkTo).ToDictionary(links => links.Key, links => links.ToList());
    }
}
