using GridMaint.Reporting.Documents;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class LatexTests : InWorkspace
{
    [Test]
    public void A_label_is_safe_and_differs_whenever_the_experiments_name_does()
    {
        string[] names = ["a b", "a_b", "a-b", "ação", "açao", "a%b#{}", "a.20.b"];

        var labels = names.Select(name => LatexTable.Label(name, "table")).ToList();

        Assert.That(labels, Does.Contain("tab:a-b:table").And.Unique.And.All.Match("^tab:[A-Za-z0-9.-]+:table$"));
    }

    [TestCase("en", "english", "onecolumn")]
    [TestCase("pt", "brazil", "twocolumn")]
    public void A_LaTeX_article_compiles_with_tables_and_figures(string language, string babel, string layout)
    {
        Child.RunOrSkip("pdflatex", "--version");
        Here.Write("study.yaml", $$"""
            extends: paper
            runs: 2
            language: {{language}}
            solvers: [{ solver: agh-plain, label: agh, generations: 5 }, { solver: bps-plain, label: bps }]
            add:
              titles: { bps: 'B_P&S "50%"' }
              figures: { draw: [panels, gaps, convergence], formats: pdf, captions: false }
            """);
        Here.Run().Expect(0);
        Here.Write("article.tex", $$"""
            \documentclass[{{layout}}]{article}
            \usepackage[T1]{fontenc}
            \usepackage[{{babel}}]{babel}
            \usepackage{lmodern,booktabs,graphicx}
            \begin{document}
            Tables \ref{tab:study:table} and \ref{tab:study:comparison}.
            \input{results/study/table}
            \input{results/study/comparison}
            \begin{figure*}\includegraphics[width=\linewidth]{plots/study/panels}\end{figure*}
            \begin{figure}\includegraphics[width=\linewidth]{plots/study/gaps}\end{figure}
            \begin{figure}\includegraphics[width=\linewidth]{plots/study/convergence}\end{figure}
            \end{document}
            """);

        // The second pass has the labels.
        Compile();
        var log = Compile();

        Assert.That(log, Does.Contain("Output written").And.Contain("convergence.pdf"));
        Assert.That(log, Does.Not.Contain("Overfull").And.Not.Contain("undefined").And.Not.Contain("multiply"));
    }

    private string Compile()
    {
        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", "article.tex"];
        var outcome = new Child(new("pdflatex", arguments) { WorkingDirectory = Here.Root }).Finish();
        Assert.That(outcome.ExitCode, Is.Zero, outcome.Out);
        return outcome.Out.ReplaceLineEndings("");
    }
}
