using System.Xml.Linq;
using SkiaSharp;

namespace GridMaint.Tests;

public class FigureTests : InWorkspace
{
    [TestCase("exact", "0.3, 0.35, 0.4")]
    [TestCase("bps", "0.01, 7, 8, 9")]
    [TestCase("agh, bps, exact, { solver: agh, label: a, generations: 0 }, { solver: bps, label: b, annealing_steps: 0 }, { solver: bps, label: c }, { solver: bps, label: d }", "0.3, 0.35, 0.4")]
    public void Every_kind_is_drawn_with_its_text_inside_the_picture(string solvers, string limits)
    {
        Here.Edit("study.yaml", "agh, bps, exact", solvers);
        Here.Edit("study.yaml", "0.30, 0.40", limits);
        Here.Edit("study.yaml", "draw: []", "formats: png, dpi: 96, highlight: { horizon: 3 }");

        Here.Run().Expect(0);

        var files = Directory.GetFiles(Here["plots/study"], "*.png");
        Assert.That(
            files.Select(file => Path.GetFileName(file).Split('-', '.')[0]).Distinct(),
            Is.EquivalentTo(new[] { "table", "boxplot", "panels", "gaps", "convergence", "profile", "tradeoff", "plan" }));
        foreach (var file in files)
        {
            using var picture = SKBitmap.Decode(file);
            var all = Ink(picture, 0, 0, picture.Width, picture.Height);
            Assert.That(all, Is.GreaterThan(500).And.EqualTo(Ink(picture, 2, 2, picture.Width - 2, picture.Height - 2)), file);
        }
    }

    [Test]
    public void The_manifest_sets_size_format_kind_and_language()
    {
        Here.Edit("study.yaml", "draw: []", "draw: profile, language: pt, width_cm: 12.7, height_cm: 10.16, dpi: 200");

        Here.Run().Expect(0);

        Assert.That(Directory.GetFiles(Here["plots/study"], "*g").Select(Path.GetFileName), Is.EquivalentTo(new[] { "profile.png", "profile.svg" }));
        using var picture = SKBitmap.Decode(Here["plots/study/profile.png"]);
        Assert.That((picture.Width, picture.Height), Is.EqualTo((1000, 800)));
        Assert.That(XElement.Load(Here["plots/study/profile.svg"]).Value, Does.Contain("Parcela das execuções").And.Contain("0,00"));
    }

    [Test]
    public void Svg_text_has_a_fixed_length_so_that_a_wider_font_cannot_overflow()
    {
        Here.Edit("study.yaml", "draw: []", "draw: table, formats: svg");

        Here.Run().Expect(0);

        // A digit of Liberation Sans is 0.556 em wide, and a point half of that.
        var limit = XElement.Load(Here["plots/study/table.svg"]).Descendants().First(text => text.Name.LocalName == "text" && text.Value == "0.30");
        Assert.That((double)limit.Attribute("textLength") / (double)limit.Attribute("font-size"), Is.EqualTo(3.5 * 0.556).Within(0.01));
    }

    [Test, Platform("Linux")]
    public void Text_is_drawn_on_a_machine_with_no_fonts()
    {
        Here.Edit("study.yaml", "draw: []", "draw: profile, dpi: 96");
        Here.Write("fonts.conf", "<fontconfig></fontconfig>");

        Here.StartWith("FONTCONFIG_FILE", Here["fonts.conf"], "run", "study.yaml").Finish().Expect(0);

        using var picture = SKBitmap.Decode(Here["plots/study/profile.png"]);
        Assert.That(Ink(picture, 0, 0, picture.Width, 24), Is.GreaterThan(200), "The title is blank.");
    }

    private static int Ink(SKBitmap picture, int left, int top, int right, int bottom)
    {
        var (pixels, width) = (picture.Pixels, picture.Width);
        return Enumerable.Range(top, bottom - top).Sum(y => pixels.Skip((y * width) + left).Take(right - left).Count(pixel => pixel.Green < 160));
    }
}
