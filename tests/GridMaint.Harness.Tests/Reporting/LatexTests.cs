using System.Text;
using GridMaint.Reporting.Documents;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class LatexTests : InQuickWorkspace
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
        Latex.Require("lmodern.sty", "babel.sty", $"{babel}.ldf");
        Here.Write("study.yaml", $$"""
            extends: paper
            runs: 2
            language: {{language}}
            solvers: [{ solver: agh-plain, label: agh }, { solver: bps-plain, label: bps }]
            tables: { columns: [best, mean_sd, p] }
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

        Assert.That(Here.Read("results/study/table.tex"), Does.Contain(@" $\pm$ ").And.Contain("Holm"));

        // The second pass has the labels.
        Here.CompileArticle();
        var log = Here.CompileArticle();

        Assert.That(log, Does.Contain("Output written").And.Contain("convergence.pdf"));
        Assert.That(log, Does.Not.Contain("Overfull").And.Not.Contain("undefined").And.Not.Contain("multiply"));
    }

    [Test]
    public void Greek_letters_and_signs_are_printed_as_themselves()
    {
        Latex.Require();
        Child.RunOrSkip("pdftotext", "-v");
        Here.AddKeys("titles: { agh: (μ+λ) ≤ Δ, bps: BPS (α = 0.95) }");

        Assert.That(Here.Run().Expect(0).Error, Does.Not.Contain("warning"));

        WriteArticle(@"\input{results/study/table}");
        Here.CompileArticle();
        var printed = Child.RunOrSkip("pdftotext", Here["article.pdf"], "-").Out.Normalize(NormalizationForm.FormKC);
        Assert.That(printed.Replace(" ", "").Replace('∆', 'Δ'), Does.Contain("(μ+λ)≤Δ").And.Contain("BPS(α=0.95)"));
    }

    [Test]
    public void Any_character_compiles_in_a_caption_with_no_package()
    {
        Latex.Require("ecrm1000.tfm", "tcrm1000.tfm");
        int[] codes = [.. Enumerable.Range(1, 0x47F), .. Enumerable.Range(0x2000, 0xB00), 0x9057, 0x1F600];
        var captions = codes.Select(char.ConvertFromUtf32).Chunk(200).Select(letters => LatexText.Escape(string.Concat(letters)));
        WriteArticle(string.Concat(captions.Select(text => $@"\begin{{table}}\caption{{{text}}}\end{{table}}\clearpage")));

        Assert.That(Here.CompileArticle(), Does.Contain("Output written"));
        Assert.That(Here.Read("article.log"), Does.Not.Contain("Missing character"));
    }

    [Test]
    public void Letters_that_pdflatex_lacks_are_warned_of_once()
    {
        Here.AddKeys("titles: { agh: α Жук }");

        var error = Here.Run().Expect(0).Error;

        Assert.That(error.Split('\n'), Has.One.StartsWith("warning: pdflatex cannot print the characters Ж у к,"));
        Assert.That(Here.Read("results/study/table.tex"), Does.Contain(@"$\alpha$").And.Contain("Ж").And.Contain("U+0416"));
    }

    private void WriteArticle(string body) => Here.Write("article.tex", $$"""
        \documentclass{article}
        \usepackage{booktabs,graphicx}
        \begin{document}
        {{body}}
        \end{document}
        """);
}
