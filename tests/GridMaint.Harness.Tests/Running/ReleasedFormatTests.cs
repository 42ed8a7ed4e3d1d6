using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Each folder of Fixtures/released was written by a released version. Add to them, and never change them.</summary>
public class ReleasedFormatTests : InWorkspace
{
    private static IEnumerable<string> Versions => Directory.GetDirectories(Workspace.Bundled("Fixtures/released")).Select(Path.GetFileName);

    [TestCaseSource(nameof(Versions))]
    public void Its_manifest_network_and_store_open_whole(string version)
    {
        var fixture = Workspace.Bundled($"Fixtures/released/{version}");
        foreach (var file in Directory.GetFiles(fixture, "*", SearchOption.AllDirectories))
            Here.Write(Path.GetRelativePath(fixture, file), File.ReadAllText(file));
        var written = Workspace.ReadCsv(Here["expected-runs.csv"]);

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

        Here.Cli("run", "quick", "--out", Here.Root, "--check").Expect(0);
        Assert.That(Here.Cli("report", "quick", "--out", Here.Root).Expect(0).Error, Does.Not.Contain("warning"));
    }
}
