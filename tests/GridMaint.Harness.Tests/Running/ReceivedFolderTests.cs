using System.Globalization;
using System.Text.RegularExpressions;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Each folder of Fixtures/received is a results folder as that release wrote it, with a claim and its CSV files.</summary>
public class ReceivedFolderTests : InWorkspace
{
    private static IEnumerable<string> Releases => Directory.GetDirectories(Workspace.Bundled("Fixtures/received")).Select(Path.GetFileName);

    // The last has a fit and four heuristics, whose CSV files have since gained columns and a row.
    private static IEnumerable<string> Folders => [.. Releases.Select(release => $"received/{release}"), "fitted-in-v1.2"];

    public enum Deletion
    {
        FirstRow,
        LastRow,
        LastColumn,
    }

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
    public void A_deletion_is_caught_in_every_file([ValueSource(nameof(Folders))] string folder, [Values] Deletion deletion)
    {
        Here.Unpack(folder, into: "sent");
        var files = Directory.GetFiles(Here["sent"], "*.csv").Order(StringComparer.Ordinal).ToList();
        Assert.That(Accused(), Is.Empty);

        foreach (var file in files)
            File.WriteAllLines(file, Delete(deletion, File.ReadAllLines(file)));

        Assert.That(Accused(), Is.EqualTo(files.Select(Path.GetFileName)));
    }

    [TestCase("v1.4", "claims.csv", "published_first_lower", false)]
    [TestCase("v1.4", "claims.csv", "published_second_lower", false)]
    [TestCase("v1.4", "table.csv", "agh_gap_percent", true)]
    [TestCase("v1.5", "claims.csv", "published_first_lower", true)]
    [TestCase("v1.5", "claims.csv", "published_second_lower", true)]
    public void A_figure_goes_unchecked_only_where_todays_code_cannot_work_it_out(string release, string file, string column, bool isChecked)
    {
        Receive(release);
        Change(file, column, _ => 7);

        Assert.That(Accused(), Has.Exactly(isChecked ? 1 : 0).Items);
    }

    [TestCase("v1.4", "mean_gap_percent", false)]
    [TestCase("v1.4", "optimum_reached", true)]
    [TestCase("v1.5", "mean_gap_percent", true)]
    public void Of_the_cells_that_we_leave_empty_only_an_older_folders_gaps_go_unchecked(string release, string column, bool isChecked)
    {
        Receive(release);
        Change("statistics.csv", column, _ => 7);

        Assert.That(Accused(), Has.Exactly(isChecked ? 1 : 0).Items);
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

    [Test]
    public void A_folder_of_a_later_release_is_never_rewritten([Values("report", "report --out", "report MANIFEST", "run")] string command)
    {
        Here.Unpack("received/v1.5", into: "results/study");
        Here.Edit("results/study/provenance.json", "\"1.5.0", "\"99.0.0");
        List<string> Contents() => [.. Directory.GetFiles(Here["results"], "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
        var before = Contents();

        var outcome = command switch
        {
            "report" => Here.Cli("report", Here["results/study"]),
            "report --out" => Here.Cli("report", Here["results/study"], "--out", Here.Root),
            "report MANIFEST" => Here.Report(),
            _ => Here.Run(),
        };

        Assert.That(outcome.Expect(2).Error, Does.Contain("GridMaint 99.0.0 wrote this folder").And.Contain("Update").And.Contain("--out"));
        Assert.That(Contents(), Is.EqualTo(before));
    }

    // Version 1.4 wrote another claims.csv than we do. In the first case that one stays, and in the second ours replaces it.
    [Test]
    public void A_report_that_could_not_write_a_file_leaves_nothing_to_accuse([Values("claims.csv", "table.csv")] string file)
    {
        Receive("v1.4");
        ReportWithout(file);

        Assert.That(Here.Read("sent/provenance.json"), Does.Contain("\"1.4.0"));
        Assert.That(Here.Cli("report", Here["sent"]).Expect(0).Error, Does.Not.Contain("did not match"));
        Assert.That(Here.Read("sent/provenance.json"), Does.Not.Contain("\"1.4.0"));
    }

    [Test]
    public void A_report_that_could_not_write_a_file_still_names_the_edits_that_it_replaced()
    {
        Receive("v1.4");
        Change("runs.csv", "cost", cost => cost / 2);

        Assert.That(ReportWithout("claims.csv").Error, Does.Contain("runs.csv did not match").And.Not.Contain("has been rebuilt"));
    }

    private static IEnumerable<string> Delete(Deletion deletion, string[] lines) => deletion switch
    {
        Deletion.FirstRow => [lines[0], .. lines[2..]],
        Deletion.LastRow => lines[..^1],
        _ => lines.Select(line => Regex.Replace(line, ",(\"[^\"]*\"|[^,]*)$", "")),
    };

    /// <summary>A folder takes the file's place meanwhile, which no system lets a file replace.</summary>
    private Outcome ReportWithout(string file)
    {
        var path = Here[$"sent/{file}"];
        File.Move(path, Here["aside"]);
        Directory.CreateDirectory(path);
        var outcome = Here.Cli("report", Here["sent"]).Expect(1);
        Directory.Delete(path);
        File.Move(Here["aside"], path);
        return outcome;
    }

    private void Receive(string release) => Here.Unpack($"received/{release}", into: "sent");

    private Outcome Check() => Here.Cli("report", Here["sent"], "--out", Here["checked"]).Expect(0);

    private List<string> Accused() => [.. Regex.Matches(Check().Error, @"folder's (\S+) did not match").Select(match => match.Groups[1].Value)];

    /// <summary>In the first row.</summary>
    private void Change(string file, string column, Func<double, double> change)
    {
        var rows = File.ReadAllLines(Here[$"sent/{file}"]).Select(line => line.Split(',')).ToList();
        var index = Array.IndexOf(rows[0], column);
        rows[1][index] = change(rows[1][index] == "" ? 0 : Number(rows[1][index])).ToString("R", CultureInfo.InvariantCulture);
        File.WriteAllLines(Here[$"sent/{file}"], rows.Select(cells => string.Join(',', cells)));
    }
}
