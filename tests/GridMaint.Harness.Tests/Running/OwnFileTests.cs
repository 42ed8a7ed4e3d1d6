using System.Text;
using GridMaint.Files;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Files in a folder of results or plots that we did not write, or that have been edited since.</summary>
public class OwnFileTests : InWorkspace
{
    private Dictionary<string, string> Contents => Directory.GetFiles(Here["out"], "*", SearchOption.AllDirectories)
        .Where(file => Path.GetFileName(file) != ".generated")
        .ToDictionary(file => Path.GetRelativePath(Here["out"], file).Replace('\\', '/'), File.ReadAllText);

    private string Listing => string.Join(' ', Contents.Select(file => $"{file.Key}={file.Value}").Order(StringComparer.Ordinal));

    [Test]
    public void A_file_in_the_way_is_kept_each_time_and_outlives_ours()
    {
        Report();
        Here.Write("out/table.csv", "mine");
        var warnings = Report(("table.csv", "first"));
        Here.Write("out/table.csv", "first, edited");
        Report(("table.csv", "second"));
        Report();

        Assert.That(warnings, Has.One.Items.And.All.Contain("kept as table.kept.csv"));
        Assert.That(Contents, Is.EquivalentTo(new Dictionary<string, string> { ["table.kept.csv"] = "mine", ["table.kept-2.csv"] = "first, edited" }));
    }

    [Test]
    public void An_edited_file_that_the_report_no_longer_has_stays_where_it_is()
    {
        Report(("a.svg", "a"), ("b.svg", "b"));
        Here.Write("out/a.svg", "a, with my arrow");

        Assert.That(Report(), Has.One.Items.And.All.Contain("a.svg is no longer part of the report"));
        Assert.That(Report(), Is.Empty);
        Assert.That(Contents.Values, Is.EqualTo(new[] { "a, with my arrow" }));
    }

    [Test]
    public void Converted_line_ends_are_no_edit_and_nor_are_a_clones_unlisted_files()
    {
        Here.Write("out/committed.csv", "a\r\nb\r\n");
        var first = Report(("committed.csv", "a\nb\n"), ("runs.csv", "1\n2\n"));
        Here.Write("out/runs.csv", "1\r\n2\r\n");

        Assert.That(first.Concat(Report(("runs.csv", "3\n"))), Is.Empty);
        Assert.That(Contents.Values, Is.EqualTo(new[] { "3\n" }));
    }

    [TestCase(200, 0)]
    [TestCase(19, 1)]
    public void A_clones_figure_may_differ_in_its_pixels_but_not_in_its_size(int changedByte, int kept)
    {
        var figure = new string('p', 300);
        Here.Write("out/gaps.png", figure.Remove(changedByte, 1).Insert(changedByte, "q"));

        Assert.That(Report(("gaps.png", figure)), Has.Count.EqualTo(kept));
    }

    [Test]
    public void An_earlier_releases_files_are_replaced_or_removed_unless_they_were_saved_after_its_report()
    {
        var start = DateTime.UtcNow.AddDays(-1);
        (string Name, int Seconds)[] files = [(".generated", 0), ("old.csv", 40), ("table.csv", 80), ("table.md", 300), ("old.md", 310)];
        foreach (var (name, seconds) in files)
        {
            Here.Write($"out/{name}", name == ".generated" ? "old.csv\ntable.csv\ntable.md\nold.md\ngone.csv\n../study.yaml\n" : "old");
            File.SetLastWriteTimeUtc(Here[$"out/{name}"], start.AddSeconds(seconds));
        }

        Assert.That(Report(("table.csv", "new"), ("table.md", "new")), Has.One.Items);
        Assert.That(Contents.Keys, Is.EquivalentTo(new[] { "table.csv", "table.md", "table.kept.md", "old.md" }));
        Assert.That(Here["study.yaml"], Does.Exist);
    }

    [Test]
    public void What_a_killed_report_wrote_is_still_known_as_ours()
    {
        Report(("a.csv", "1"), ("b.csv", "1"));
        var killed = new GeneratedFiles(Here["out"], willWrite: true, Reading());
        killed.Write("a.csv", file => file.Write("2"u8));
        killed.Write("c.csv", file => file.Write("2"u8));

        Assert.That(Report(("a.csv", "3"), ("b.csv", "3")), Is.Empty);
        Assert.That(Contents.Values, Is.EqualTo(new[] { "3", "3" }));
    }

    [Test]
    public void A_users_file_does_not_become_ours_by_having_our_content()
    {
        Report();
        Here.Write("out/a.csv", "alike");

        Assert.That(Report(("a.csv", "alike")).Concat(Report()), Is.Empty);
        Assert.That(Listing, Is.EqualTo("a.csv=alike"));
    }

    [Test]
    public void Nor_does_it_by_being_read([Values] bool hasList)
    {
        if (hasList)
            Report();
        Here.Write("out/study/a.csv", "mine");

        Assert.That(Report(Reading("out/study/a.csv"), ("study/a.csv", "mine")).Concat(Report()), Is.Empty);
        Assert.That(Listing, Is.EqualTo("study/a.csv=mine"));
    }

    [Test]
    public void Nor_does_our_file_that_was_edited_to_what_we_write_next()
    {
        Report(("a.csv", "1"));
        Here.Write("out/a.csv", "2");
        Report(("a.csv", "2"));
        Report(("a.csv", "3"));

        Assert.That(Listing, Is.EqualTo("a.csv=3 a.kept.csv=2"));
    }

    [TestCase("out/a.csv")]
    [TestCase("net/../out/A.CSV")]
    public void Our_file_is_removed_only_once_the_study_no_longer_reads_it(string read)
    {
        Report(("a.csv", "1"), ("b.csv", "1"));

        Assert.That(Report(Reading(read)), Is.Empty);
        Assert.That(Listing, Is.EqualTo("a.csv=1"));
        Report();
        Assert.That(Listing, Is.Empty);
    }

    [Test, Platform(Exclude = "Win")]
    public void An_input_is_known_through_links()
    {
        Report(("net/a.csv", "1"), ("net/b.csv", "1"), ("net/c.csv", "1"));
        Directory.CreateSymbolicLink(Here["pinned"], "out/net");
        File.CreateSymbolicLink(Here["b.csv"], "pinned/b.csv");

        Report(Reading("pinned/a.csv", "b.csv"));

        Assert.That(Listing, Is.EqualTo("net/a.csv=1 net/b.csv=1"));
    }

    [TestCase("study/a.csv", false, "study/a.csv=new")]
    [TestCase("study/a.csv", true, "study/a.csv=edited")]
    [TestCase("networks/a.csv", false, "networks/a.csv=old")]
    [TestCase("study.csv", false, "study.csv=old")]
    public void An_input_is_replaced_only_if_it_is_our_unedited_copy(string name, bool isEdited, string left)
    {
        Report((name, "old"));
        if (isEdited)
            Here.Write($"out/{name}", "edited");

        var warnings = Report(Reading($"out/{name}"), (name, "new"));

        Assert.That(Listing, Is.EqualTo(left));
        Assert.That(warnings, left.EndsWith("new", StringComparison.Ordinal) ? Is.Empty : Has.One.Items.And.All.Contain("so it is not replaced"));
    }

    [TestCase(false, "study/manifest.yaml=2 study/new.csv=2 study/runs.txt=2 table.csv=2")]
    [TestCase(true, "study/manifest.yaml=mine study/old.csv=1 study/runs.txt=2 table.csv=2")]
    public void A_users_manifest_in_the_study_keeps_all_of_it_as_it_is_but_the_list_of_runs(bool isEdited, string left)
    {
        Report(("study/manifest.yaml", "1"), ("study/old.csv", "1"), ("study/runs.txt", "1"), ("old.csv", "1"));
        if (isEdited)
            Here.Write("out/study/manifest.yaml", "mine");
        var inputs = new StudyInputs([Here["study.yaml"], Here["out/study/manifest.yaml"]], []);

        Assert.That(Report(inputs, ("study/manifest.yaml", "2"), ("study/new.csv", "2"), ("study/runs.txt", "2"), ("table.csv", "2")), Is.Empty);
        Assert.That(Listing, Is.EqualTo(left));
    }

    [Test]
    public void Without_the_list_one_line_tells_of_all_the_files_that_are_kept()
    {
        Report(("b.csv", "1"), ("a.csv", "1"), ("same.csv", "1"));
        File.Delete(Here["out/.generated"]);

        var warnings = Report(("b.csv", "2"), ("a.csv", "2"), ("same.csv", "1"));

        Assert.That(warnings, Has.One.Items.And.All.Match(@"\.generated, the list .* is missing\. .* is kept, under a name like a\.kept\.csv, except a PNG"));
        Assert.That(Listing, Is.EqualTo("a.csv=2 a.kept.csv=1 b.csv=2 b.kept.csv=1 same.csv=1"));
    }

    [TestCase("gaps.png", true)]
    [TestCase("gaps.svg", false)]
    public void Only_a_PNG_file_in_a_folder_with_no_list_is_known_by_its_head(string name, bool hasList)
    {
        if (hasList)
            Report();
        var head = new string('p', 100);
        Here.Write($"out/{name}", $"{head} mine");

        Report((name, $"{head} ours"));

        Assert.That(Contents, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_folder_is_made_only_if_it_gets_files([Values] bool willWrite)
    {
        new GeneratedFiles(Here["out"], willWrite, Reading()).Finish();

        Assert.That(Directory.Exists(Here["out"]), Is.EqualTo(willWrite));
    }

    [TestCase("plans/a.csv", true)]
    [TestCase("../a.csv", false)]
    [TestCase("plans/../../a.csv", false)]
    [TestCase("./a.csv", false)]
    [TestCase("/a.csv", false)]
    [TestCase(@"\a.csv", false)]
    [TestCase("C:a.csv", false)]
    public void A_list_that_came_with_a_folder_can_name_nothing_outside_it(string name, bool isRead)
    {
        Here.Write("out/.generated", $"{name}\t0123\n");

        Assert.That(new GeneratedList(Here["out"]).Read(), Has.Count.EqualTo(isRead ? 1 : 0));
    }

    [Test]
    public void The_list_is_sorted_so_that_it_changes_only_with_the_files()
    {
        Report(("b.csv", "1"), ("c.csv", "1"), ("a.csv", "1"));

        Assert.That(File.ReadAllLines(Here["out/.generated"]), Has.Length.EqualTo(3).And.Ordered);
    }

    [Test]
    public void A_file_that_is_open_elsewhere_is_removed_by_a_later_report()
    {
        Report(("a.csv", "1"));
        using (File.Open(Here["out/a.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            Report();
        Assert.That(Listing, Is.EqualTo("a.csv=1"));

        Report();

        Assert.That(Listing, Is.Empty);
    }

    [Test]
    public void The_list_forgets_what_was_replaced_or_removed()
    {
        Report(("a.csv", "1"), ("b.csv", "1"));
        Report(("a.csv", "2"));
        Array.ForEach(["out/a.csv", "out/b.csv"], file => Here.Write(file, "1"));

        Report();

        Assert.That(Listing, Is.EqualTo("a.csv=1 b.csv=1"));
    }

    [Test]
    public void A_second_report_waits_for_the_first()
    {
        using var stop = new CancellationTokenSource();
        using (FolderLock.Take(Here["out"], Assert.Fail, stop.Token))
            Assert.That(() => FolderLock.Take(Here["out"], stop.Cancel, stop.Token), Throws.InstanceOf<OperationCanceledException>());

        FolderLock.Take(Here["out"], Assert.Fail, CancellationToken.None).Dispose();
        Assert.That(Contents, Is.Empty);
    }

    [Test]
    public void Any_write_removes_the_old_temporary_files_beside_it_and_leaves_a_live_writers()
    {
        var (old, live) = (AtomicFile.NewTemporaryName(), AtomicFile.NewTemporaryName());
        Array.ForEach([old, live], name => Here.Write($"out/{name}", "part"));
        File.SetLastWriteTimeUtc(Here[$"out/{old}"], DateTime.UtcNow.AddHours(-1));

        AtomicFile.Write(Here["out/plan.csv"], _ => { });

        Assert.That(Contents.Keys, Is.EquivalentTo(new[] { live, "plan.csv" }));
    }

    private StudyInputs Reading(params string[] files) => new([Here["study.yaml"]], files.Select(file => Path.Combine(Here.Root, file)));

    private List<string> Report(params (string Name, string Text)[] files) => Report(Reading(), files);

    private List<string> Report(StudyInputs inputs, params (string Name, string Text)[] files)
    {
        var generated = new GeneratedFiles(Here["out"], willWrite: true, inputs);
        generated.RemoveAllBut(files.Select(file => file.Name).ToHashSet());
        foreach (var (name, text) in files)
            generated.Write(name, file => file.Write(Encoding.UTF8.GetBytes(text)));
        generated.Finish();
        return [.. generated.Warnings];
    }
}
