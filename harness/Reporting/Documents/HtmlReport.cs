using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Documents;

/// <summary>One page that shows all without any other file. Its template escapes all that it is given.</summary>
internal static class HtmlReport
{
    private static readonly Lazy<IFluidTemplate> Template = new(Parse);

    public static void WarmUp() => _ = Template.Value;

    public static OutputFile File(
        Page page, Manifest manifest, IReadOnlyList<Drawing> drawings, Dictionary<string, List<PageLink>> links) =>
        OutputFile.Text(OutputFolders.PageName, () => Render(page, manifest, drawings, links));

    private static IFluidTemplate Parse()
    {
        var withMacros = new FluidParserOptions { AllowFunctions = true };
        return new FluidParser(withMacros).Parse(Resources.Text("report.liquid"));
    }

    private static string Render(
        Page page, Manifest manifest, IReadOnlyList<Drawing> drawings, Dictionary<string, List<PageLink>> links)
    {
        var words = new Wording(manifest.Language, manifest.Titles);
        var options = new TemplateOptions { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
        options.Filters.AddFilter("say", (key, _, _) => new StringValue(words[key.ToStringValue()]));
        var context = new TemplateContext(options);
        context.SetValue("style", Resources.Text("report.css"));
        context.SetValue("page", page);
        var charts = drawings.Where(each => !each.Figure.IsTable).ToList();
        var main = Gallery.MainOf(charts, manifest);
        context.SetValue("main", main is null ? null : PageFigure.Of(main));
        context.SetValue("galleries", Gallery.AllOf(charts.Where(chart => chart != main), words));
        context.SetValue("links", links);
        var html = Template.Value.Render(context, HtmlEncoder.Create(UnicodeRanges.All));

        // The encoder also escapes the plus sign, which in UTF-8 is harmless, and which every difference has.
        return html.Replace("&#x2B;", "+", StringComparison.Ordinal);
    }
}
