using GridMaint.Files;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Several processes in one output folder, and files that are not ours to replace.</summary>
public class SharedFolderTests : InQuickWorkspace
{
    [Test]
    public void Work_on_a_busy_file_is_tried_again_and_other_faults_are_not()
    {
        const int SharingViolation = unchecked((int)0x80070020);
        var tries = 0;

        BusyFile.Retry(() => ++tries < 3 ? throw new IOException("in use", SharingViolation) : tries);
        Assert.That(() => BusyFile.Retry(() => ++tries > 0 ? throw new IOException("disk full") : 0), Throws.TypeOf<IOException>());

        Assert.That(tries, Is.EqualTo(4));
    }

    [Test]
    public void A_stored_run_that_cannot_be_replaced_does_not_stop_the_others()
    {
        Here.Run().Expect(0);
        new FileInfo(Here.StoreFiles[0]).IsReadOnly = true;

        Assert.That(Here.Run("--fresh").Expect(0).Error, Does.Contain("Solved 14 runs"));
    }

    [Test]
    public void The_log_is_written_under_a_long_path()
    {
        var folder = string.Join('/', Enumerable.Repeat(new string('p', 60), 6));

        Here.Cli("run", Here["study.yaml"], "--out", Here[folder]).Expect(0);

        Assert.That(Here.Read($"{folder}/results/study/run.log"), Does.Contain("Solved 14 runs"));
    }

    [Test]
    public void A_log_that_cannot_be_written_is_named()
    {
        Directory.CreateDirectory(Here["results/study/run.log"]);

        Assert.That(Here.Run().Expect(0).Error, Does.Contain("run.log cannot be written"));
    }

    [TestCase("net/equipment.csv")]
    [TestCase("study.yaml")]
    [TestCase("notes.txt")]
    public void A_plan_never_replaces_what_is_not_a_plan(string file)
    {
        Here.Write("notes.txt", "my year in action");
        var before = Here.Read(file);

        Assert.That(SolveInto(file).Expect(2).Error, Does.Contain("is not a plan"));
        Assert.That(Here.Read(file), Is.EqualTo(before));
    }

    [Test, Platform(Exclude = "Win")]
    public void Links_are_followed_to_a_network_file_which_stays_and_to_a_plan_which_is_replaced()
    {
        Directory.CreateSymbolicLink(Here["alias"], Here["net"]);
        Here.Write("old.csv", "equipment,year,action\n");
        File.CreateSymbolicLink(Here["latest.csv"], Here["old.csv"]);

        SolveInto("alias/equipment.csv").Expect(2);
        SolveInto("latest.csv").Expect(0);

        Assert.That(Here.Read("net/equipment.csv"), Is.EqualTo(Workspace.SmallNetwork("equipment.csv")));
        Assert.That(Here.Read("old.csv"), Does.Contain("pruning"));
    }

    [Test]
    public void A_plan_may_go_into_an_empty_file()
    {
        Here.Write("empty", "");

        SolveInto("empty").Expect(0);

        Assert.That(Here.Read("empty"), Does.StartWith("equipment,year,action\n"));
    }

    private Outcome SolveInto(string file) =>
        Here.Cli("solve", Here["net"], "--horizon", "3", "--fec-limit", "0.3", "--interest-rate", "10%", "--plan", Here[file]);
}
