using System.Text;
using CsCheck;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class MutationTests : InWorkspace
{
    private const string LocatedMessage = @"\.(yaml|csv)(:\d+: (error|warning): \S|: error: There is no such file)";

    private const string Published = """
        network,horizon,fec_limit,interest_rate,solver,best,mean
        n,2,0.3,0.1,agh,5.25,5.5

        """;

    private const string FullManifest = """
        version: 1
        name: study
        seeds: [1, 2]
        discounting: end-of-year
        x-rates: &rates [10%, 0.15]
        solvers:
          - { solver: agh, generations: 1, population: 2 }
          - { solver: bps, label: 'b', annealing_steps: 1 }
          - exact
        grids:
          - network: { name: "n", folder: net }
            horizon: 2
            fec_limit: { from: 0.3, to: 0.4, step: 0.1 }
            interest_rate: *rates
        published: published.csv
        tolerance: 1%
        claims:
          - { text: same, tie: [agh, b], where: { fec_limit: 0.3 } }
        figures: { draw: [gaps], language: pt, dpi: 72, highlight: { horizon: 2 } }
        """;

    private static readonly string[] Insertions =
    [
        "", "", "\n", "\r", "\t", " ", ",", ";", ".", "\"", "'", ":", ": ", "- ", "[", "]", "{", "}", "#",
        "&a ", "*a", "<<: ", "!!binary ", "|", "? ", "---\n", "%", "\\", "/", "\0", "\uFEFF",
        "(", ")", "R$", " (%)", "n/a", "Total", "ã", "😀",
        "0", "-1", "1e308", "1e-320", "99999999999999999999", "NaN", "~", "none", "trunk",
    ];

    private static readonly string[] Files =
        ["study.yaml", "published.csv", .. Workspace.NetworkFiles.Select(file => $"net/{file}")];

    private static readonly Gen<(int Place, int Length, string Insertion)[]> Edits =
        Gen.Select(Gen.Int[0, 100_000], Gen.Int[0, 6], Gen.OneOf(Insertions)).Array[1, 2];

    [Test]
    public void A_mutated_file_gives_a_result_or_a_located_error([ValueSource(nameof(Files))] string file)
    {
        Here.Write("study.yaml", FullManifest);
        Here.Write("published.csv", Published);
        var clean = Here.Read(file);
        var exitCodes = new HashSet<int>();

        Edits.Holds(file == "study.yaml" ? 800 : 150, edits =>
        {
            File.WriteAllBytes(Here[file], Encoding.UTF8.GetBytes(edits.Aggregate(clean, Apply)));
            var outcome = Here.Cli("validate", Here["study.yaml"]);

            exitCodes.Add(outcome.ExitCode);
            if (outcome.ExitCode != 0)
                Assert.That(outcome.Expect(2).Error.Trim().Split('\n'), Is.All.Match(LocatedMessage));
            else if (file.StartsWith("net", StringComparison.Ordinal))
                Assert.That(Solve().ExitCode, Is.AnyOf(0, 3));
        });

        Assert.That(exitCodes, Is.EquivalentTo(new[] { 0, 2 }));
    }

    [Test]
    public void A_mutated_workbook_gives_a_result_or_an_error([Values("types", "equipment")] string sheet)
    {
        var exitCodes = new HashSet<int>();

        Edits.Holds(150, edits =>
        {
            var workbook = Xlsx.OfSmallNetwork();
            workbook.Sheets[sheet] = edits.Aggregate(workbook.Sheets[sheet], Apply);
            exitCodes.Add(Here.Cli("validate", workbook.Save(Here["net.xlsx"])).ExitCode);
        });

        Assert.That(exitCodes, Is.EquivalentTo(new[] { 0, 2 }));
    }

    [Test]
    public void A_mutated_layer_gives_a_valid_network_or_an_error(
        [Values("CTMT", "SSDMT", "UNSEMT", "UNTRMT", "UCBT_tab")] string layer)
    {
        foreach (var file in Directory.GetFiles(Workspace.Bundled("Fixtures/filing")))
            Here.Write($"filing/{Path.GetFileName(file)}", File.ReadAllText(file));
        var clean = Here.Read($"filing/{layer}.csv");
        var exitCodes = new HashSet<int>();

        Edits.Holds(150, edits =>
        {
            var target = Here[Path.GetRandomFileName()];
            File.WriteAllBytes(Here[$"filing/{layer}.csv"], Encoding.UTF8.GetBytes(edits.Aggregate(clean, Apply)));
            var outcome = Here.Cli("import", "bdgd", Here["filing"], target);

            exitCodes.Add(outcome.Expect(outcome.ExitCode == 0 ? 0 : 2).ExitCode);
            if (outcome.ExitCode == 0)
                Here.Cli("validate", target).Expect(0);
        });

        Assert.That(exitCodes, Is.EquivalentTo(new[] { 0, 2 }));
    }

    private Outcome Solve() =>
        Here.Cli("solve", Here["net"], "--horizon", "2", "--fec-limit", "0.3", "--interest-rate", "0.1");

    private static string Apply(string text, (int Place, int Length, string Insertion) edit)
    {
        var start = edit.Place % text.Length;
        return text.Remove(start, Math.Min(edit.Length, text.Length - start)).Insert(start, edit.Insertion);
    }
}
