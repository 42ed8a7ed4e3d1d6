using System.Text;
using GridMaint.Input;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class UnicodeFormTests : InWorkspace
{
    // The tests run with the system's own Unicode library, which the program does without.
    [Test]
    public void Letters_and_random_marks_are_normalised_as_the_system_does()
    {
        var random = new Random(1);
        (int First, int Count)[] blocks =
            [(0x20, 0x350), (0x370, 0x260), (0x900, 0x80), (0x1100, 0x100), (0x1E00, 0x200), (0x2000, 0x190), (0x3040, 0xC0), (0xFB00, 0x50)];
        var letters = blocks.SelectMany(block => Enumerable.Range(block.First, block.Count)).Select(code => (char)code).ToArray();
        var marks = Enumerable.Range(0x300, 0x46).Select(code => (char)code).ToArray();
        var texts = letters.Select(letter => $"{letter}{new string(random.GetItems(marks, random.Next(4)))}{random.GetItems(letters, 1)[0]}")
            .Append("\u1112\u1161\u11AB").Append("𝐀\U0001D15E").ToList();

        Assert.That(texts.Where(text => UnicodeForms.Composed(text) != text.Normalize()), Is.Empty);
        Assert.That(texts.Where(text => UnicodeForms.Decomposed(text) != text.Normalize(NormalizationForm.FormKD)), Is.Empty);
    }

    [Test, Platform("Linux")]
    public void Without_libicu_a_Portuguese_study_saved_on_a_Mac_gives_the_same_seeds_costs_and_decimal_commas()
    {
        Here.Write("study.yaml", """
            language: pt
            runs: 1
            solvers: { solver: agh-plain, label: seleção, generations: 2 }
            grids: { network: { name: São João, folder: net }, horizon: 2, fec_limit: 0.35, interest_rate: 10% }
            figures: { draw: [] }
            """);
        Here.Run().Expect(0);
        var expected = Here.Costs();
        Here.Write("study.yaml", Here.Read("study.yaml").Normalize(NormalizationForm.FormD));
        Here.Edit("net/sections.csv", "customers", "Nº de consumidores");
        Here.Edit("net/actions.csv", "action", "AÇÃO".Normalize(NormalizationForm.FormD));
        foreach (var version in Enumerable.Range(50, 50))
            Here.Write($"broken/libicuuc.so.{version}", "");

        Here.StartWith("LD_LIBRARY_PATH", Here["broken"], "run", "study.yaml", "--fresh").Finish().Expect(0);

        Assert.That(Here.Costs(), Is.EqualTo(expected));
        Assert.That(Here.Read("results/study/table.md"), Does.Contain("São João").And.Contain("0,35"));
    }
}
