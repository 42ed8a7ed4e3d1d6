namespace GridMaint.Tests;

public class AbsolutePathTests
{
    [TestCase("/home/ana/tese/greedy.py", "greedy.py")]
    [TestCase("--model=/home/ana/Área de Trabalho/m.bin", "--model=m.bin")]
    [TestCase("File \"/home/ana/a.py\", line 3, in /opt/b.py", "File \"a.py\", line 3, in b.py")]
    [TestCase("   at Run() in /src/harness/Run.cs:line 4", "   at Run() in Run.cs:line 4")]
    [TestCase("Wrote /a/results/t and /a/plots/t.", "Wrote t and t.")]
    [TestCase(@"C:\Users\Ana Lima\greedy.py", "greedy.py")]
    [TestCase(@"open 'C:\\Users\\ana\\x.py'", "open 'x.py'")]
    [TestCase("d:/dados/rede.xlsx", "rede.xlsx")]
    [TestCase(@"\\servidor\projetos\x.exe", "x.exe")]
    [TestCase("file:///home/ana/x.js:3", "x.js:3")]
    public void A_path_keeps_only_its_last_part(string text, string expected) =>
        Assert.That(AbsolutePaths.Shorten(text), Is.EqualTo(expected));

    [TestCase("results/study/table.csv and ../a/b.py, ./c/d.sh or ~/e/f")]
    [TestCase(@"cmd /c type sub\plan.csv")]
    [TestCase("https://example.org/a/b, 1/3 and R$/km/ano")]
    [TestCase("sed s/a/b/ $HOME/x/y 2>/dev/null")]
    public void Other_text_stays(string text) => Assert.That(AbsolutePaths.Shorten(text), Is.EqualTo(text));
}
