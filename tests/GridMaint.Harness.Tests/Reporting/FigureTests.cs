using System.Text;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Tests.Support;
using SkiaSharp;

namespace GridMaint.Tests.Reporting;

[NeedsGraphics]
public class FigureTests : InQuickWorkspace
{
    private const string Twelve = "{ solver: agh-plain, generations: [1, 2, 4, 50], crossover: [one-point, uniform] }, "
        + "{ solver: bps-plain, annealing_steps: [0, 1, 2, 3] }, exact";

    private static readonly string[] UsualKinds =
        ["table", "boxplot", "panels", "gaps", "convergence", "profile", "tradeoff", "plan", "network"];

    [TestCase("exact", "0.3, 0.35, 0.4")]
    [TestCase("bps", "0.01, 7, 8, 9", "overview")]
    [TestCase("agh, bps, agh-plain, bps-plain, { solver: bps, label: b }, exact", "0.3, 0.35, 0.4", "overview", "spending")]
    [TestCase(Twelve, "0.3, 0.35, 0.4", "overview", "spending", "sweep")]
    public void Every_kind_is_drawn_with_its_text_inside(string solvers, string limits, params string[] more)
    {
        Here.Write("study.yaml", $$"""
            runs: 3
            solvers: [{{solvers}}]
            grids: { network: net, horizon: 3, fec_limit: [{{limits}}], interest_rate: 10% }
            figures: { formats: png, dpi: 96, highlight: { horizon: 3 } }
            """);

        Here.Run().Expect(0);

        var files = Directory.GetFiles(Here["plots/study"], "*.png");
        var kinds = files.Select(file => Path.GetFileName(file).Split('-', '.')[0]).Distinct();
        Assert.That(kinds, Is.EquivalentTo(UsualKinds.Concat(more)));
        foreach (var file in files)
        {
            using var picture = SKBitmap.Decode(file);
            var inside = Ink(picture, 2, 2, picture.Width - 2, picture.Height - 2);
            var all = Ink(picture, 0, 0, picture.Width, picture.Height);
            Assert.That(all, Is.GreaterThan(500).And.EqualTo(inside), file);
        }
    }

    [Test]
    public void The_manifest_sets_size_format_kind_and_language()
    {
        Here.Study = Here.Study with { Figures = "{ draw: profile, language: pt, width_cm: 12.7, height_cm: 10.16, dpi: 200 }" };

        Here.Run().Expect(0);

        var files = Directory.GetFiles(Here["plots/study"], "*g").Select(Path.GetFileName);
        Assert.That(files, Is.EquivalentTo(new[] { "profile.png", "profile.svg" }));
        using var picture = SKBitmap.Decode(Here["plots/study/profile.png"]);
        Assert.That((picture.Width, picture.Height), Is.EqualTo((1000, 800)));
        Assert.That(Here.FigureTexts("profile"), Does.Contain("Percentual das execuções (%)").And.Some.StartsWith("0,00"));
        Assert.That(Here.PageText(), Does.Contain("did best"));
    }

    [Test]
    public void Svg_text_has_a_fixed_length_so_that_a_wider_font_cannot_overflow()
    {
        Here.Draw("table");

        Here.Run().Expect(0);

        // A digit of Liberation Sans is 0.556 em wide, and a point half of that.
        var limit = Here.FigureElements("table", "text").First(text => text.Value == "0.30");
        var ems = (double)limit.Attribute("textLength") / (double)limit.Attribute("font-size");
        Assert.That(ems, Is.EqualTo(3.5 * 0.556).Within(0.01));
    }

    [Test]
    public void An_svg_holds_each_element_once_and_the_page_holds_the_same_bytes()
    {
        Here.Draw("profile");

        Here.Run().Expect(0);

        Assert.That(Here.FigureElements("profile", "text").Select(text => $"{text}"), Is.Not.Empty.And.Unique);
        var svg = File.ReadAllBytes(Here["plots/study/profile.svg"]);
        Assert.That(Here.Read("results/study/report.html"), Does.Contain(Convert.ToBase64String(svg)));
    }

    [Test]
    public void A_pdf_is_small_and_has_its_font_and_no_bitmap()
    {
        Here.Study = Here.Study with { Figures = "{ draw: gaps, formats: pdf, width_cm: 12.7, height_cm: 10.16 }" };

        Here.Run().Expect(0);

        var pdf = File.ReadAllText(Here["plots/study/gaps.pdf"], Encoding.Latin1);
        Assert.That(pdf, Does.Contain("/FontFile2").And.Contain("/MediaBox [0 0 360 288]"));
        Assert.That(pdf, Does.Not.Contain("/Subtype /Image").And.Length.LessThan(60_000));
    }

    [Test]
    public void Without_captions_title_and_note_move_from_the_figure_to_the_page()
    {
        Here.Study = Here.Study with { Figures = "{ draw: gaps, captions: false, source: Our data }" };
        Here.AddKeys("caveat: { en: Example values., on_figures: true }");

        Here.Run().Expect(0);

        var texts = Here.FigureTexts("gaps");
        Assert.That(texts, Does.Contain("agh").And.Contain("Our data").And.None.Contain("optimum").And.None.Contain("Marker"));
        var page = Here.Read("results/study/report.html");
        Assert.That(page, Does.Match("<p[^>]*>Gap to the proven optimum</p><p[^>]*>Each marker is the mean[^<]*Example values.</p>"));
    }

    [Test]
    public void Twelve_series_differ_in_colour_and_in_marker()
    {
        var pens = Enumerable.Range(0, 12).Select(Pen.Series).ToList();

        Assert.That(pens.Select(pen => pen.Color), Is.Unique);
        Assert.That(pens.Select(pen => pen.Marker), Is.Unique);
    }

    [Test]
    public void Letters_that_no_font_has_are_warned_of_and_kept_in_the_svg()
    {
        // Unicode has given these two code points no letter.
        const string Name = "a\u0378\u0379";
        Here.AddKeys($"titles: {{ agh: {Name} }}", "tables: { formats: md }");
        Here.Draw("table, gaps, profile");

        var error = Here.Run().Expect(0).Error;

        Assert.That(error.Split('\n'), Has.One.StartsWith("warning: No font").And.One.Contain("\u0378 \u0379"));
        foreach (var figure in new[] { "table", "gaps", "profile" })
            Assert.That(Here.FigureTexts(figure), Does.Contain(Name));
    }

    [Test]
    public void Letters_that_our_font_lacks_come_from_the_machines()
    {
        const string Armenian = "Հայ";
        var fonts = SKFontManager.Default;
        if (!fonts.FontFamilies.Where(family => !Typefaces.IsLastResort(family)).Any(family => fonts.MatchFamily(family)?.ContainsGlyphs(Armenian) == true))
            Assert.Ignore("No font here has Armenian letters.");
        Here.AddKeys($"titles: {{ agh: {Armenian} }}", "tables: { formats: md }");
        Here.Draw("gaps");

        Assert.That(Here.Run().Expect(0).Error, Does.Not.Contain("warning"));
        Assert.That(Here.FigureTexts("gaps"), Does.Contain(Armenian));
    }

    [TestCase(".LastResort", ExpectedResult = true)]
    [TestCase("Last Resort", ExpectedResult = true)]
    [TestCase("Noto Sans Armenian", ExpectedResult = false)]
    public bool The_font_that_draws_a_box_for_every_letter_is_known_by_its_name(string family) => Typefaces.IsLastResort(family);

    [Test, Platform("Linux")]
    public void Without_the_graphics_library_only_a_study_with_figures_fails_and_it_keeps_its_runs_and_tables()
    {
        const string Study = "solvers: exact\ngrids: { network: net, horizon: 3, fec_limit: 0.3, interest_rate: 0 }\n";
        Here.Write("study.yaml", Study + "figures: { draw: gaps, dpi: 96 }");
        Here.Write("plain.yaml", Study + "figures: { draw: [] }");
        Here.Run().Expect(0);
        Directory.Delete(Here["results"], recursive: true);
        var program = AppContext.BaseDirectory;
        Directory.CreateDirectory(Here["bare"]);
        var settings = Directory.GetFiles(program, "gridmaint.*.json");
        foreach (var file in Directory.GetFiles(program, "*.dll").Concat(settings))
            File.Copy(file, Here[$"bare/{Path.GetFileName(file)}"]);

        // A small first generation makes the collector run, and with it the finalizers of half-built objects.
        Outcome RunBare(string manifest) =>
            Child.RunOrSkip("env", "DOTNET_GCgen0size=40000", "dotnet", Here["bare/gridmaint.dll"], "run", Here[manifest], "--out", Here.Root);

        RunBare("plain.yaml").Expect(0);
        Assert.That(RunBare("study.yaml").Expect(1).Error.Split('\n'), Has.One.StartsWith("error").And.One.Contain("libSkiaSharp"));
        Assert.That(Here.StoreFiles, Has.Length.EqualTo(1));
        Assert.That(Here.PageText(), Does.Contain("There are no further figures"));
        Assert.That(Here["plots/study/gaps.png"], Does.Exist, "An earlier figure was removed.");
    }

    [Test, Platform("Linux")]
    public void Text_is_drawn_on_a_machine_with_no_fonts()
    {
        Here.Study = Here.Study with { Solvers = "[exact]", Figures = "{ draw: profile, dpi: 96 }" };
        Here.Write("fonts.conf", "<fontconfig></fontconfig>");

        Here.StartWith("FONTCONFIG_FILE", Here["fonts.conf"], "run", "study.yaml").Finish().Expect(0);

        using var picture = SKBitmap.Decode(Here["plots/study/profile.png"]);
        Assert.That(Ink(picture, 0, 0, picture.Width, 24), Is.GreaterThan(200), "The title is blank.");
    }

    private static int Ink(SKBitmap picture, int left, int top, int right, int bottom)
    {
        // Green is the second of a pixel's four bytes, in either byte order.
        var bytes = picture.GetPixelSpan();
        var (rowBytes, ink) = (picture.RowBytes, 0);
        for (var y = top; y < bottom; y++)
        {
            for (var x = left; x < right; x++)
                ink += bytes[(y * rowBytes) + (4 * x) + 1] < 160 ? 1 : 0;
        }

        return ink;
    }
}
