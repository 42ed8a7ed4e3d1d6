using System.Text;
using GridMaint.Files;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Files in a folder of results or plots that we did not write, or that have been edited since.</summary>
public class OwnFileTests : InWorkspace
{
    private Dictionary<string, string> Contents =>
        Directory.GetFiles(Here["out"]).Where(file => !file.EndsWith(".generated", StringComparison.Ordinal)).ToDictionary(Path.GetFileName, File.ReadAllText);

    [Test]
    public void A_file_in_the_way_is_kept_each_time_and_outlives_ours()
    {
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
        var killed = new GeneratedFiles(Here["out"], willWrite: true);
        killed.Write("a.csv", file => file.Write("2"u8));
        killed.Write("c.csv", file => file.Write("2"u8));

        Assert.That(Report(("a.csv", "3"), ("b.csv", "3")), Is.Empty);
        Assert.That(Contents.Values, Is.EqualTo(new[] { "3", "3" }));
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

    private List<string> Report(params (string Name, string Text)[] files)
    {
        var generated = new GeneratedFiles(Here["out"], willWrite: true);
        generated.RemoveAllBut(files.Select(file => file.Name).ToHashSet());
        foreach (var (name, text) in files)
            generated.Write(name, file => file.Write(Encoding.UTF8.GetBytes(text)));
        generated.Finish();
        return [.. generated.Warnings];
    }
}
