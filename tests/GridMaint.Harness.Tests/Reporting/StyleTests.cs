using System.Text;
using System.Xml.Linq;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Solvers.Exact;
using GridMaint.Tests.Support;
using SkiaSharp;

namespace GridMaint.Tests.Reporting;

/// <summary>The manifest's keys for the look of figures.</summary>
[NeedsGraphics]
public class StyleTests : InQuickWorkspace
{
    private const string Boxplot = "boxplot-net-h3-fec0.30-j10";
    private const string Published = "network,horizon,fec_limit,interest_rate,solver,best,mean\nnet,3,0.3,0.1,agh,2,2.5\n";

    private static readonly string BoldFontFile =
        Path.Combine(Repository.Root, "harness/Reporting/Figures/Fonts/LiberationSans-Bold.ttf");

    [TestCase(8, "en")]
    [TestCase(12, "pt")]
    public void In_a_grey_column_every_kind_has_its_size_its_source_and_no_text_overlapping(int points, string language)
    {
        Here.Write("published.csv", Published);
        Here.Write("study.yaml", $$"""
            runs: 3
            language: {{language}}
            solvers: [agh, { solver: bps-plain, label: bps, annealing_steps: [1, 2] }, exact]
            grids:
              - { network: { like: net, assets: [8, 12], count: 2, seed: 1 }, horizon: 2, fec_limit: { slack: 50% }, interest_rate: 10% }
              - { network: net, horizon: 3, fec_limit: [0.30, 0.35, 0.40], interest_rate: 10% }
            published: published.csv
            claims: { text: Better., better: agh, than: bps }
            figures:
              formats: svg
              colors: greyscale
              width_cm: 8
              font_size: {{points}}
              source: Mine.
              highlight: { fec_limit: [0.3, 0.4] }
              custom: { name: mine, measure: seconds, x: network, scale: log }
            """);

        Here.Run().Expect(0);

        var figures = Figures();
        Assert.That(figures.Select(name => name.Split('-')[0]).Distinct().Count(), Is.EqualTo(FigureKinds.Names.Count));
        foreach (var figure in figures)
        {
            Assert.That(SvgText.Faults(Svg(figure)), Is.Empty, figure);
            Assert.That(SvgText.AllOf(Svg(figure)).Select(text => text.Points), Is.All.EqualTo(points).Within(0.01), figure);
            Assert.That(Colors(figure), Is.Not.Empty.And.All.Matches<SKColor>(color => color.Red == color.Green && color.Red == color.Blue), figure);
            Assert.That(Here.FigureTexts(figure), Does.Contain("Mine.").And.None.Contain("…"), figure);
            if (figure is not ("table" or "comparison"))
                Assert.That((double)Svg(figure).Attribute("width") / 96 * 2.54, Is.EqualTo(8).Within(0.02), figure);
        }
    }

    [Test]
    public void A_colour_goes_to_its_label_and_to_the_variants_of_its_sweep()
    {
        Here.Study = Here.Study with { Solvers = "[{ solver: agh, generations: [1, 2] }, bps, exact]" };
        Style("draw: gaps, colors: { agh: '#1a3', 'agh[generations=2]': Tomato }");

        Here.Run().Expect(0);

        // The third series keeps the third usual colour.
        var colors = Colors("gaps").Where(color => color.Red != color.Green).Distinct();
        Assert.That(colors, Is.EquivalentTo(new[] { "#11aa33", "#ff6347", "#009e73" }.Select(SKColor.Parse)));
    }

    [TestCase("colors: { bps: '#12345' }", "'#12345' is not a colour")]
    [TestCase("colors: { bps: vermelho }", "'vermelho' is not a colour")]
    [TestCase("colors: { bsp: red }", "Did you mean 'bps'?")]
    [TestCase("colors: sepia", "or write greyscale")]
    [TestCase("font: Liberation Snas", "no font 'Liberation Snas'. Did you mean 'Liberation Sans'?")]
    [TestCase("font: absent.ttf", "absent.ttf does not exist")]
    [TestCase("font: net/types.csv", "cannot be read as a font")]
    [TestCase("font: [Arial, a.ttf]", "Give the file alone")]
    [TestCase("font_size: 13, width_cm: 8", "Use at most 12")]
    [TestCase("marks: [mean]", "'mean' is unknown")]
    [TestCase("where: { horizon: 4 }", "No scenario of the grids matches")]
    public void A_bad_style_is_refused_with_its_line_before_anything_is_solved(string keys, string message)
    {
        Style(keys);

        Assert.That(Here.Run().Expect(2).Error, Does.Contain("study.yaml:9: error: ").And.Contain(message));
        Assert.That(Here.Cli("validate", Here["study.yaml"]).Expect(2).Error, Does.Contain(message));
        Assert.That(Here.StoreFiles, Is.Empty);
    }

    [TestCase("colors: { exact: red }", "The colour of 'exact' is not used")]
    [TestCase("where: { fec_limit: 0.3 }, highlight: { fec_limit: 0.4 }", "leaves out every highlighted scenario")]
    public void A_style_that_has_no_effect_is_warned_of(string keys, string message)
    {
        Style(keys);

        Assert.That(Here.Cli("validate", Here["study.yaml"]).Expect(0).Error, Does.Contain(message));
    }

    [Test]
    public void A_font_file_is_found_from_the_manifest_and_embedded()
    {
        File.Copy(BoldFontFile, Here["net/mine.ttf"]);
        Here.Study = Here.Study with { Figures = "{ draw: gaps, formats: pdf, font: net/mine.ttf }" };

        Here.Run().Expect(0);

        var pdf = File.ReadAllText(Here["plots/study/gaps.pdf"], Encoding.Latin1);
        Assert.That(pdf, Does.Contain("LiberationSans-Bold").And.Not.Match(@"LiberationSans\s"));
        Assert.That(Workspace.ReadManifest(Here["study.yaml"]).Figures.Font.File, Is.EqualTo(Here["net/mine.ttf"]));
    }

    [Test]
    public void The_first_installed_family_is_used_and_letters_that_it_lacks_are_warned_of()
    {
        if (!FontFamily.InstalledNames.Contains("Liberation Serif"))
            Assert.Ignore("Liberation Serif is not installed.");
        Here.AddKeys("titles: { agh: 'agh ∀' }");
        Style("draw: table, font: [No Such Font, liberation serif]");

        var error = Here.Run().Expect(0).Error;

        // A digit of Liberation Serif is half an em wide, and a point half of that.
        var limit = Here.FigureElements("table", "text").First(text => text.Value == "0.30");
        Assert.That((double)limit.Attribute("textLength") / (double)limit.Attribute("font-size"), Is.EqualTo(1.75).Within(0.01));
        Assert.That((string)limit.Attribute("font-family"), Does.Contain("'Liberation Serif'"));
        Assert.That(error, Does.Contain("the characters ∀"));
    }

    // The small study's runs are three of each heuristic, and only agh has published costs.
    [TestCase("runs", 6, 0, 0, "Our run", "Our mean")]
    [TestCase("optimum", 0, 1, 0, "Our mean", "Proven optimum")]
    [TestCase("published", 0, 0, 2, "Our mean", "Published best", "Published mean")]
    public void A_boxplot_shows_only_the_marks_asked_for(string mark, int dots, int dashed, int published, params string[] legend)
    {
        Here.Write("published.csv", Published);
        Here.AddKeys("published: published.csv");
        Style($"draw: boxplots, captions: false, marks: {mark}, colors: {{ agh: white, bps: white }}");

        Here.Run().Expect(0);

        var entries = Here.FigureTexts(Boxplot).Where(text => text[0] is 'O' or 'P' && !text.Contains("cost"));
        var paths = Here.FigureElements(Boxplot, "path");
        var publishedMarks = paths.Where(path => (string)path.Attribute("stroke") == "#C5C5C5");
        var longDashedLines = paths.Where(path => (string)path.Attribute("fill") == "#1A1A1A" && path.Attribute("d").Value.Length > 1000);
        Assert.That(entries.Select(text => text.Split(':')[0]), Is.EqualTo(legend));
        Assert.That(Here.FigureElements(Boxplot, "ellipse").Count(IsDot), Is.EqualTo(dots + Math.Min(1, dots)), "with that of the legend");
        Assert.That(longDashedLines.Count(), Is.EqualTo(dashed));
        Assert.That(publishedMarks.Count(), published > 0 ? Is.AtLeast(published) : Is.Zero);
    }

    [Test]
    public void Without_its_runs_a_boxplot_still_marks_the_outliers()
    {
        var runs = 0;
        Here.Solvers = [ScriptedSolver.Named("once-bad", (problem, random) =>
            ++runs == 3 ? ScriptedSolver.Wasteful(problem, random) : new ExactSolver().Solve(problem, random))];
        Here.Study = new() { Solvers = "[once-bad]", Runs = "8" };
        Style("draw: boxplots, marks: []");

        Here.Run("--jobs", "1").Expect(0);

        Assert.That(Here.FigureTexts(Boxplot), Does.Contain("Beyond the whiskers"));
        Assert.That(Here.FigureElements(Boxplot, "ellipse").Count(IsDot), Is.EqualTo(2), "with that of the legend");
    }

    [Test]
    public void Where_gives_the_figures_of_a_study_of_those_scenarios_and_says_so()
    {
        Style("draw: [boxplots, gaps, profile, convergence, plan], captions: false, where: { fec_limit: 0.4 }");
        Here.Run().Expect(0);
        var filtered = Figures().ConvertAll(Shapes);
        Assert.That(Here.PageText(), Does.Contain("This figure covers 1 of the study's 2 scenarios."));
        Assert.That(Here.Rows("table.csv"), Has.Count.EqualTo(2));

        Here.Study = Here.Study with { FecLimit = "[0.40]" };
        Here.Report().Expect(0);

        Assert.That(filtered, Has.Count.EqualTo(5).And.EquivalentTo(Figures().Select(Shapes)));
    }

    [TestCase("Example values.", false)]
    [TestCase("{ en: Example values., on_figures: true }", true)]
    public void The_caveat_ends_every_figures_note_if_it_asks_to(string caveat, bool isShown)
    {
        Here.AddKeys($"caveat: {caveat}");
        Style("draw: [table, gaps, plan]");

        Here.Run().Expect(0);

        var notes = Figures().Select(figure => string.Join(' ', Here.FigureTexts(figure)));
        Assert.That(notes.Select(note => note.EndsWith("Example values.", StringComparison.Ordinal)), Has.Exactly(3).EqualTo(isShown));
        Assert.That(Here.PageText(), Does.Contain("Example values."));
    }

    [Test]
    public void No_style_changes_a_seed_a_stored_run_or_a_csv_file()
    {
        Dictionary<string, string> CsvFiles() =>
            Directory.GetFiles(Here["results/study"], "*.csv", SearchOption.AllDirectories).ToDictionary(file => file, File.ReadAllText);
        Here.Write("published.csv", Published);
        Here.AddKeys("published: published.csv");
        Here.Run().Expect(0);
        var (store, csvFiles) = (Here.Store(), CsvFiles());

        Style($"draw: gaps, colors: greyscale, font: '{BoldFontFile}', font_size: 9, marks: [], where: {{ fec_limit: 0.4 }}, source: Mine");
        Here.AddKeys("tables: { formats: md, decimals: 1, source: Mine }", "citation: A paper");
        var outcome = Here.Run().Expect(0);

        Assert.That(outcome.Error, Does.Contain(", 0 to solve"));
        Assert.That(Here.Store(), Is.EquivalentTo(store));
        Assert.That(CsvFiles(), Is.EquivalentTo(csvFiles));
        Assert.That(Here.PageText(), Does.Contain("Based on: A paper"));
    }

    private void Style(string keys) => Here.Study = Here.Study with { Figures = $"{{ formats: svg, {keys} }}" };

    private XElement Svg(string figure) => XElement.Load(Here[$"plots/study/{figure}.svg"]);

    private List<string> Figures() => [.. Directory.GetFiles(Here["plots/study"], "*.svg").Select(Path.GetFileNameWithoutExtension)];

    // Without the ids of clip paths, which count on through a process.
    private string Shapes(string figure) => string.Concat(Svg(figure).Descendants().Where(shape => !shape.HasElements));

    private List<SKColor> Colors(string figure)
    {
        var paints = Svg(figure).Descendants().Attributes().Where(paint => paint.Name.LocalName is "fill" or "stroke" && paint.Value != "none");
        var colors = paints.Select(paint => System.Drawing.ColorTranslator.FromHtml(paint.Value));
        return [.. colors.Select(color => new SKColor(color.R, color.G, color.B))];
    }

    private static bool IsDot(XElement circle) => (double)circle.Attribute("rx") < 3;
}
