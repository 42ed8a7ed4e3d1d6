using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

internal static class Latex
{
    /// <summary>Skips the test unless pdflatex is installed with these files, since TeX comes in many parts.</summary>
    public static void Require(params string[] files)
    {
        Child.RunOrSkip("pdflatex", "--version");
        string[] needed = ["article.cls", "booktabs.sty", "graphicx.sty", "pdftex.def", .. files];
        var found = Child.RunOrSkip("kpsewhich", needed).Out;
        if (needed.FirstOrDefault(file => !found.Contains(file, StringComparison.Ordinal)) is { } missing)
            Assert.Ignore($"TeX is installed without {missing}.");
    }

    /// <summary>Compiles article.tex, and returns the log on one line.</summary>
    public static string CompileArticle(this Workspace here)
    {
        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", "article.tex"];
        var outcome = new Child(new("pdflatex", arguments) { WorkingDirectory = here.Root }).Finish();
        Assert.That(outcome.ExitCode, Is.Zero, outcome.Out);
        return outcome.Out.ReplaceLineEndings("");
    }
}
