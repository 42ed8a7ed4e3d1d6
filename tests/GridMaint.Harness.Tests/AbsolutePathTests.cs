using GridMaint.Files;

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

    [Test]
    public void Letter_case_tells_paths_apart_only_on_Linux()
    {
        Assert.That(AbsolutePaths.AreSame("results/a/../study/", "results/study"));
        Assert.That(AbsolutePaths.AreSame("results/study", "results/study-2"), Is.False);
        Assert.That(AbsolutePaths.AreSame("Results/Study", "results/study"), Is.EqualTo(!OperatingSystem.IsLinux()));
    }

    [TestCase("volume", "volume")]
    [TestCase("link", "volume")]
    public void A_volume_that_is_mounted_as_a_folder_may_lead_to_itself(string folder, string place)
    {
        var volume = Path.GetFullPath("volume") + Path.DirectorySeparatorChar;
        string TargetOf(string path) => Path.GetFileName(path) is "volume" or "link" ? volume : null;

        Assert.That(StudyInputs.PlaceOf($"{folder}/net/types.csv", TargetOf), Is.EqualTo(Path.GetFullPath($"{place}/net/types.csv")));
    }
}
