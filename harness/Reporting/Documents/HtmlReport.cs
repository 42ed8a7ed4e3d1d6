using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using GridMaint.Files;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>One page that shows all without any other file. Its template escapes all that it is given.</summary>
internal static class HtmlReport
{
    private static readonly Lazy<IFluidTemplate> Template = new(Parse);

    public static void WarmUp() => _ = Template.Value;

    public static OutputFile File(
        ExperimentSummary summary, IReadOnlyList<Drawing> drawings, Dictionary<string, List<PageLink>> links) =>
        OutputFile.Text(OutputFolders.PageName, () => Render(summary, drawings, links));

    private static IFluidTemplate Parse()
    {
        var withMacros = new FluidParserOptions { AllowFunctions = true };
        return new FluidParser(withMacros).Parse(Resources.Text("report.liquid"));
    }

    private static string Render(
        ExperimentSummary summary, IReadOnlyList<Drawing> drawings, Dictionary<string, List<PageLink>> links)
    {
        var words = new Wording(summary.Manifest.Language, summary.Manifest.Titles);
        var options = new TemplateOptions { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
        options.Filters.AddFilter("say", (key, _, _) => new StringValue(words[key.ToStringValue()]));
        var context = new TemplateContext(options);
        context.SetValue("style", Resources.Text("report.css"));
        context.SetValue("page", new Page(summary, words, [.. drawings.Where(each => !each.Figure.IsTable)]));
        context.SetValue("links", links);
        var html = Template.Value.Render(context, HtmlEncoder.Create(UnicodeRanges.All));

        // The encoder also escapes the plus sign, which in UTF-8 is harmless, and which every difference has.
        return html.Replace("&#x2B;", "+", StringComparison.Ordinal);
    }
}
