using System.Globalization;
using System.Text.RegularExpressions;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Each folder of Fixtures/received is a results folder as that release wrote it, with a claim and its CSV files.</summary>
public class ReceivedFolderTests : InWorkspace
{
    private static IEnumerable<string> Releases => Directory.GetDirectories(Workspace.Bundled("Fixtures/received")).Select(Path.GetFileName);

    [Test]
    public void An_untouched_folder_is_not_accused([ValueSource(nameof(Releases))] string release)
    {
        Receive(release);

        Assert.That(Check().Error, Does.Not.Contain("warning"));
    }

    [Test]
    public void An_edited_figure_is_caught(
        [ValueSource(nameof(Releases))] string release,
        [Values("runs.csv cost", "table.csv agh_mean", "statistics.csv p_value", "statistics.csv p_holm", "claims.csv wilcoxon_p")] string place)
    {
        var (file, column) = (place.Split(' ')[0], place.Split(' ')[1]);
        Receive(release);
        Change(file, column, figure => figure * 0.999999);

        Assert.That(Accused(), Is.EqualTo(new[] { file }));
    }

    [Test]
    public void The_last_bit_of_a_p_value_may_differ_as_it_does_between_systems([ValueSource(nameof(Releases))] string release)
    {
        Receive(release);
        Change("statistics.csv", "p_value", Math.BitIncrement);

        Assert.That(Accused(), Is.Empty);
    }

    [TestCase("\n", "\r\n", false)]
    [TestCase("^", "\uFEFF", false)]
    [TestCase(@"\z", "\n", false)]
    [TestCase("inconclusive", "supported", true)]
    [TestCase(",2,2,0,", ",2,1,1,", true)]
    [TestCase(@"\z", "Another.,supported\n", true)]
    [TestCase("Greedy", "\"Greedy", true)]
    [TestCase("(?s).+", "", true)]
    public void Only_a_change_of_content_is_an_edit(string pattern, string replacement, bool isEdit)
    {
        Receive("v1.4");
        Here.Write("sent/claims.csv", Regex.Replace(Here.Read("sent/claims.csv"), pattern, replacement));

        Assert.That(Accused(), Has.Exactly(isEdit ? 1 : 0).Items);
    }

    [Test]
    public void A_seed_that_is_off_by_one_is_an_edit()
    {
        Receive("v1.4");
        Change("runs.csv", "seed", seed => seed + 1);

        Assert.That(Accused(), Is.EqualTo(new[] { "runs.csv" }));
    }

    [Test]
    public void In_a_folder_of_this_release_a_missing_row_is_an_edit()
    {
        Receive("v1.4");
        Here.Cli("report", Here["sent"]).Expect(0);
        Assert.That(Accused(), Is.Empty);

        File.WriteAllLines(Here["sent/runs.csv"], File.ReadAllLines(Here["sent/runs.csv"])[..^1]);

        Assert.That(Accused(), Is.EqualTo(new[] { "runs.csv" }));
    }

    [Test]
    public void A_folder_of_a_later_release_is_neither_accused_nor_passed()
    {
        Receive("v1.3");
        Here.Edit("sent/provenance.json", "\"1.3.0", "\"99.0.0");

        Assert.That(Check().Error, Does.Contain("GridMaint 99.0.0 wrote this folder. Update").And.Not.Contain("did not match"));
    }

    private void Receive(string release) => Here.Unpack($"received/{release}", into: "sent");

    private Outcome Check() => Here.Cli("report", Here["sent"], "--out", Here["checked"]).Expect(0);

    private List<string> Accused() => [.. Regex.Matches(Check().Error, @"folder's (\S+) did not match").Select(match => match.Groups[1].Value)];

    /// <summary>In the first row.</summary>
    private void Change(string file, string column, Func<double, double> change)
    {
        var rows = File.ReadAllLines(Here[$"sent/{file}"]).Select(line => line.Split(',')).ToList();
        var index = Array.IndexOf(rows[0], column);
        rows[1][index] = change(Number(rows[1][index])).ToString("R", CultureInfo.InvariantCulture);
        File.WriteAllLines(Here[$"sent/{file}"], rows.Select(cells => string.Join(',', cells)));
    }
}
