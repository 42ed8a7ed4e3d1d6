using CsCheck;

namespace GridMaint.Tests;

public class MutationTests : InWorkspace
{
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
        "", "", "\n", "\r", "\t", " ", ",", ";", ".", "\"", "'", ":", ": ", "- ", "[", "]", "{", "}", "#", "&a ", "*a", "<<: ", "!!binary ", "|", "? ", "---\n", "%", "\\", "/", "\0",
        "\uFEFF", "ã", "😀", "0", "-1", "1e308", "1e-320", "99999999999999999999", "NaN", "~", "none", "trunk",
    ];

    private static readonly Gen<(int Place, int Length, string Insertion)[]> Edits = Gen.Select(Gen.Int[0, 100_000], Gen.Int[0, 6], Gen.OneOf(Insertions)).Array[1, 2];

    [Test]
    public void A_mutated_file_gives_a_result_or_a_located_error(
        [Values("study.yaml", "published.csv", "net/types.csv", "net/actions.csv", "net/sections.csv", "net/equipment.csv")] string file)
    {
        Here.Write("study.yaml", FullManifest);
        Here.Write("published.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\nn,2,0.3,0.1,agh,5.25,5.5\n");
        var clean = Here.Read(file);
        var exitCodes = new HashSet<int>();

        Edits.Holds(file == "study.yaml" ? 1500 : 300, edits =>
        {
            File.WriteAllBytes(Here[file], System.Text.Encoding.UTF8.GetBytes(edits.Aggregate(clean, Apply)));
            var outcome = Here.Cli("validate", Here["study.yaml"]);

            exitCodes.Add(outcome.ExitCode);
            if (outcome.ExitCode != 0)
                Assert.That(outcome.Expect(2).Error.Trim().Split('\n'), Is.All.Match(@"\.(yaml|csv)(:\d+: (error|warning): \S|: error: There is no such file)"));
            else if (file.StartsWith("net", StringComparison.Ordinal))
                Assert.That(Here.Cli("solve", Here["net"], "--horizon", "2", "--fec-limit", "0.3", "--interest-rate", "0.1").ExitCode, Is.AnyOf(0, 3));
        });

        Assert.That(exitCodes, Is.EquivalentTo(new[] { 0, 2 }));
    }

    private static string Apply(string text, (int Place, int Length, string Insertion) edit)
    {
        var start = edit.Place % text.Length;
        return text.Remove(start, Math.Min(edit.Length, text.Length - start)).Insert(start, edit.Insertion);
    }
}
