using System.IO.Compression;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>A results folder in a referee's hands, with none of its sources.</summary>
public class ResultsFolderTests : InQuickWorkspace
{
    [Test, Platform(Exclude = "Win")]
    public void Zipped_moved_and_without_its_sources_it_reports_the_same_and_starts_no_program()
    {
        WriteWorkbookOfTheNetwork("data/rede.xlsx");
        Here.Write("data/p.csv", "network,horizon,fec_limit,interest_rate,solver,mean\nrede,3,9,0.1,agh,3\nnet,3,9,0.1,gone,3\n");
        Here.Write("data/mine.sh", $"touch '{Here["started"]}'; echo equipment,year,action");
        Here.Write("data/base.yaml", """
            solvers: [{ solver: agh-plain, label: agh, generations: [1, 2] }, { solver: program, command: [sh, mine.sh], sweep: { depth: [1, 2] } }]
            grids: { network: nowhere, horizon: 3, fec_limit: 9, interest_rate: 10% }
            published: p.csv
            claims: { text: Mine., tie: [agh, program], where: { network: [nowhere, rede] } }
            """);
        Here.Write("study.yaml", """
            extends: data/base
            runs: 2
            grids: { network: [data/rede.xlsx, net, { like: net, assets: 12, count: 2 }], horizon: 3, fec_limit: 9, interest_rate: 10% }
            figures: { draw: gaps, formats: png, dpi: 72 }
            """);
        Here.Run("--allow-programs").Expect(0);

        // A later version of the program leaves other runs in the store, which must not be taken by their file times.
        var script = Here.Read("data/mine.sh");
        Here.Write("data/mine.sh", $"{script} # edited");
        Here.Run("--allow-programs").Expect(0);
        Here.Write("data/mine.sh", script);
        Here.Report().Expect(0);
        var expected = CsvFiles(Here["results/study"]);

        using var referee = new Workspace();
        ZipFile.CreateFromDirectory(Here["results/study"], referee["sent.zip"]);
        ZipFile.ExtractToDirectory(referee["sent.zip"], referee["received"]);
        Array.ForEach(Directory.GetFiles(referee["received"], "*.csv"), File.Delete);
        Array.ForEach(["data", "net", "results"], folder => Directory.Delete(Here[folder], recursive: true));
        File.Delete(Here["started"]);

        referee.Cli("report", referee["received"]).Expect(0);

        Assert.That(CsvFiles(referee["received"]), Is.EquivalentTo(expected));
        Assert.That(expected.Keys, Does.Contain("claims.csv").And.Contain("comparison.csv").And.Contain("sizes.csv"));
        Assert.That(File.ReadAllBytes(referee["received/plots/gaps.png"]), Is.EqualTo(File.ReadAllBytes(Here["plots/study/gaps.png"])));
        Assert.That(Here["started"], Does.Not.Exist);
    }

    [Test]
    public void It_reports_the_study_as_it_was_run_however_the_manifest_has_changed_since()
    {
        Here.Run().Expect(0);
        var expected = Here.Costs();
        Here.Edit("study.yaml", "runs: 3", "runs: 1");
        Here.Edit("net/types.csv", "0.06", "0.07");

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(0).Error, Does.Not.Contain("warning"));
        Here.Cli("report", Here["results/study"], "--out", Here["again"]).Expect(0);

        Assert.That(Here.Costs(), Is.EqualTo(expected));
        Assert.That(Here.Read("again/results/study/runs.csv"), Is.EqualTo(Here.Read("results/study/runs.csv")));
    }

    [Test]
    public void It_keeps_the_files_that_its_study_reads_but_does_not_use()
    {
        Here.Write("study.yaml", """
            extends: paper
            solvers: exact
            exclude: [{ network: case-ii }, { fec_limit: [0.40, 0.55] }]
            claims: []
            figures: { draw: [] }
            """);
        Here.Run().Expect(0);

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(0).Error, Does.Not.Contain("warning"));
    }

    [TestCase("\"cost\":", "\"cost\":1")]
    [TestCase("\"lower_bound\":", "\"lower_bound\":1")]
    public void A_tampered_stored_run_is_named_and_fails_the_report(string old, string replacement)
    {
        Here.Run().Expect(0);
        Here.Edit(Here.Store().First(file => file.Value.Contains("exact run 1 on net, HP 3, FEC 0.30")).Key, old, replacement);

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(1).Error, Does.Contain("exact on net, HP 3, FEC 0.30, 10%: run 1 damaged"));
    }

    [Test]
    public void A_tampered_table_is_named_and_made_right()
    {
        Here.Run().Expect(0);
        var table = Here.Read("results/study/table.csv");
        Here.Edit("results/study/table.csv", Here.Rows("table.csv")[0]["bps_mean"], "1");

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(0).Error, Does.Contain("table.csv did not match its stored runs"));
        Assert.That(Here.Read("results/study/table.csv"), Is.EqualTo(table));
    }

    [Test]
    public void A_tampered_network_matches_no_stored_run()
    {
        Here.Run().Expect(0);
        Here.Edit("results/study/study/networks/net/types.csv", "0.06", "0.05");

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(1).Error, Does.Contain("All 14 runs"));
    }

    [Test]
    public void A_store_without_its_study_gets_the_remedy()
    {
        Here.Run("--shard", "1/1").Expect(0);

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(2).Error, Does.Contain("once with its manifest"));
        Here.Report().Expect(0);
        Here.Cli("report", Here["results/study"]).Expect(0);
    }

    private static Dictionary<string, string> CsvFiles(string folder) =>
        Directory.GetFiles(folder, "*.csv", SearchOption.AllDirectories).ToDictionary(file => Path.GetRelativePath(folder, file), File.ReadAllText);

    private void WriteWorkbookOfTheNetwork(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Here[path]));
        Xlsx.OfSmallNetwork().Save(Here[path]);
    }
}
