using GridMaint.Reporting.Figures;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

[NeedsGraphics]
public class FontCheckTests : InWorkspace
{
    private const string LatinModern = "/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf";

    [TestCase(LatinModern, "pdf", true)]
    [TestCase(LatinModern, "svg", false)]
    [TestCase("Liberation Sans", "pdf", false)]
    public void Only_PostScript_outlines_in_a_PDF_are_warned_of(string font, string format, bool isWarnedOf)
    {
        if (font == LatinModern && !File.Exists(font))
            Assert.Ignore("Latin Modern is not installed.");
        Here.Study = Here.Study with { Figures = $"{{ formats: {format}, font: {font} }}" };
        using var said = new StringWriter();

        FontCheck.Require(Workspace.ReadManifest(Here["study.yaml"]).Figures, new Terminal(said, said));

        Assert.That(said.ToString().Contains("Type 3"), Is.EqualTo(isWarnedOf));
    }
}
