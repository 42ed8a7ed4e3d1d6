using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Each folder of Fixtures/released was written by a released version. Add to them, and never change them.</summary>
public class ReleasedFormatTests : InWorkspace
{
    private static IEnumerable<string> Versions => Directory.GetDirectories(Workspace.Bundled("Fixtures/released")).Select(Path.GetFileName);

    [TestCaseSource(nameof(Versions))]
    public void Its_manifest_network_and_store_open_whole(string version)
    {
        Unpack(version);
        var written = Workspace.ReadCsv(Here["expected-runs.csv"]);

        // From version 1.2 on, the results folder must open alone too.
        if (Directory.Exists(Here["results/study/study"]))
            Here.Cli("report", Here["results/study"]).Expect(0);
        Here.Report().Expect(0);

        Assert.That(Here.Rows("runs.csv").Select(run => written[0].Keys.Select(column => run[column])), Is.EqualTo(written.Select(run => run.Values)));
    }

    [Test]
    public void A_store_of_a_shipped_manifest_as_first_released_is_reported_through_it()
    {
        foreach (var file in Directory.GetFiles(Workspace.Bundled("Fixtures/first-quick/store")))
            Here.Write($"results/quick/store/{Path.GetFileName(file)}", File.ReadAllText(file));

        var first = Here.Cli("report", "quick", "--out", Here.Root).Expect(0);

        Assert.That(first.Error, Does.Contain("reported through v1/quick.yaml"));
        Assert.That(Here.Read("results/quick/runs.csv"), Is.EqualTo(File.ReadAllText(Workspace.Bundled("Fixtures/first-quick/runs.csv"))));

        Assert.That(Here.Cli("run", "quick", "--out", Here.Root, "--check").Expect(0).Error, Does.Contain("name 'v1/quick' in place of 'quick'"));
        Assert.That(Here.Cli("report", "quick", "--out", Here.Root).Expect(0).Error, Does.Not.Contain("warning"));
    }

    [Test]
    public void Run_says_that_inherited_labels_have_changed_and_its_advice_gives_the_old_costs()
    {
        Unpack("v1.1-extends");
        var released = Workspace.ReadCsv(Here["expected-runs.csv"]).Select(run => run["cost"]).ToList();
        IEnumerable<string> Costs() => Here.Rows("runs.csv").Select(run => run["cost"]);

        Assert.That(Here.Run().Expect(0).Error, Does.Contain("labels now mean other settings").And.Contain("name 'v1.1/quick' in place of 'quick'"));
        Assert.That(Costs(), Is.Not.EqualTo(released));

        foreach (var old in new[] { "v1.1/quick", "textbook\ngrids: { network: case-i, horizon: 3, fec_limit: [0.40, 0.55, 0.95], interest_rate: 10% }" })
        {
            Here.Write("study.yaml", $"extends: {old}\nruns: 2\nfigures: {{ draw: [] }}");
            Assert.That(Here.Run("--fresh").Expect(0).Error, Does.Not.Contain("other settings"));
            Assert.That(Costs(), Is.EqualTo(released));
        }
    }

    [Test]
    public void A_study_that_extends_the_equal_time_of_1_3_is_reported_whole()
    {
        Unpack("v1.3-equal-time");

        Assert.That(Here.Report().Expect(0).Error, Does.Contain("reported through v1.3/equal-time.yaml"));
        Assert.That(Here.Rows("runs.csv").Select(run => run["solver"]), Is.EqualTo(new[] { "agh", "bps", "exact", "greedy" }));
        Assert.That(Here.Run().Expect(0).Error, Does.Contain("has since gained agh-year").And.Contain("4 reused"));
    }

    private void Unpack(string version) => Here.Unpack($"released/{version}");
}
