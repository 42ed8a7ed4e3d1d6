using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using GridMaint.Reporting.Figures;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>One page that needs no other file and no network. Its template escapes all that it is given.</summary>
internal static class HtmlReport
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary, FigureSet figures) =>
        [OutputFile.Text("report.html", () => Render(summary, figures))];

    private static string Render(ExperimentSummary summary, FigureSet figures)
    {
        var words = new Wording(summary.Manifest.Language, summary.Manifest.Titles);
        var options = new TemplateOptions { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
        options.Filters.AddFilter("say", (key, _, _) => new StringValue(words[key.ToStringValue()]));
        var context = new TemplateContext(options);
        context.SetValue("style", Resources.Text("report.css"));
        context.SetValue("page", new Page(summary, words));

        var parser = new FluidParser(new FluidParserOptions { AllowFunctions = true });
        var template = parser.Parse(Resources.Text("report.liquid"));
        context.SetValue("galleries", Gallery.AllOf(figures, words));
        var html = template.Render(context, HtmlEncoder.Create(UnicodeRanges.All));

        // The encoder also escapes the plus sign, which in UTF-8 is harmless, and which every difference has.
        return html.Replace("&#x2B;", "+", StringComparison.Ordinal);
    }
}
