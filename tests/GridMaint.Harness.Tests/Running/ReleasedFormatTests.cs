namespace GridMaint.Tests;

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
}
