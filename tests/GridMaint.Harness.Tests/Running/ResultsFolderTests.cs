using System.IO.Compression;
using GridMaint.Solvers.Exact;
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
        Here.Study = Here.Study with { Runs = "1" };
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
        Assert.That(Here["results/study/table.kept.csv"], Does.Exist);
    }

    [Test, Platform(Exclude = "Win")]
    public void It_holds_no_absolute_path_and_no_unread_sheet_and_still_reports_alone()
    {
        var workbook = Xlsx.OfSmallNetwork()
            .Edit("types", "0.06", "<c s='1'><f>Clients!A1</f><v>0.06</v></c>")
            .Edit("equipment", "\nfarms-line,", "\nfarms_x005F_x0041_line,");
        workbook.Sheets["Clients"] = "a secret";
        workbook.Save(Here["rede.xlsx"]);
        Here.Write("mine.sh", $"[ $1 = good ] || {{ echo cannot open {Here["data.bin"]} >&2; exit 1; }}; echo equipment,year,action");
        Here.Write("base.yaml", $"grids: {{ network: '{Here["net"]}' }}");
        Here.Write("study.yaml", $$"""
            extends: {{Here["base.yaml"]}}
            runs: 1
            solvers:
              - { solver: program, label: good, command: [sh, '{{Here["mine.sh"]}}', good] }
              - { solver: program, label: bad, command: [sh, mine.sh, bad] }
            grids: { network: '{{Here["rede.xlsx"]}}', horizon: 3, fec_limit: 9, interest_rate: 10% }
            figures: { draw: [] }
            """);
        Here.Run("--allow-programs").Expect(1);
        var expected = Here.Costs();

        var texts = Directory.GetFiles(Here["results"], "*", SearchOption.AllDirectories).ToDictionary(file => file, File.ReadAllText);
        using (var copy = ZipFile.OpenRead(Here["results/study/study/networks/rede.xlsx"]))
        {
            var parts = copy.Entries.Select(part => new StreamReader(part.Open()).ReadToEnd()).ToList();
            Assert.That(parts, Has.Some.Contain("pruning").And.None.Contain("secret").And.None.Contain("Clients"));
        }

        Assert.That(texts.Where(file => file.Value.Contains(Path.GetFileName(Here.Root)) || file.Value.Contains("Clients")).Select(file => file.Key), Is.Empty);
        Assert.That(Here.Cli("report", Here["results/study"]).Expect(1).Error, Does.Contain("1 of 2 runs").And.Not.Contain("did not match"));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [Test, Platform(Exclude = "Win")]
    public void A_rerun_names_a_missing_program_first_and_one_that_fails_leaves_the_report_as_it_was()
    {
        const string Script = "echo equipment,year,action";
        Here.Write("mine.sh", Script);
        Here.Study = Here.Study with { Solvers = "[{ solver: program, command: [sh, mine.sh] }, exact]", FecLimit = "9" };
        Here.Run("--allow-programs").Expect(0);
        var (store, tables) = (Here.Store(), CsvFiles(Here["results/study"]));
        Outcome Rerun() => Here.Cli("run", Here["results/study/study/manifest.yaml"], "--allow-programs", "--fresh", "--out", Here.Root);

        Assert.That(Rerun().Expect(2).Error, Does.Contain("used 'mine.sh', which is missing"));
        Assert.That(Here.Store(), Is.EquivalentTo(store));

        Here.Write("results/study/study/mine.sh", "exit 1");
        Assert.That(Rerun().Expect(1).Error, Does.Contain("left as they were"));
        Assert.That(CsvFiles(Here["results/study"]), Is.EquivalentTo(tables));
        Here.Cli("report", Here["results/study"]).Expect(0);

        Here.Write("results/study/study/mine.sh", Script);
        Assert.That(Rerun().Expect(0).Error, Does.Contain("4 the same, 0 different"));
    }

    [Test]
    public void A_rerun_counts_the_costs_that_differ_and_keeps_the_runs_that_it_replaces()
    {
        var isWasteful = true;
        Here.Solvers = [.. Here.Solvers, ScriptedSolver.Named("moody", (problem, random) =>
            isWasteful ? ScriptedSolver.Wasteful(problem, random) : new ExactSolver().Solve(problem, random))];
        Here.Study = Here.Study with { Solvers = "[agh, moody, exact]" };
        Here.Run().Expect(0);
        var store = Here.Store();
        isWasteful = false;
        Outcome Rerun(string folder) => Here.Cli("run", Here["results/study/study/manifest.yaml"], "--fresh", "--out", folder).Expect(0);

        Assert.That(Rerun(Here["again"]).Error, Does.Contain("8 the same, 6 different"));
        Assert.That(Here.Store(), Is.EquivalentTo(store));

        Assert.That(Rerun(Here.Root).Error, Does.Contain("8 the same, 6 different"));
        var replaced = Directory.GetFiles(Here["results/study/store/replaced"]).Select(File.ReadAllText);
        Assert.That(replaced, Is.EquivalentTo(store.Values.Where(run => run.Contains("moody"))));
    }

    [Test]
    public void Its_study_may_be_extended_with_the_network_that_it_holds_a_copy_of()
    {
        Here.Run().Expect(0);
        Here.Write(
            "study.yaml", "extends: results/study/study/manifest.yaml\nadd: { grids: { network: net, horizon: 3, fec_limit: 0.5, interest_rate: 10% } }");

        Assert.That(Here.Run().Expect(0).Error, Does.Contain("14 reused from the store, 7 to solve").And.Contain("base-1.yaml instead"));
        Here.Edit("net/types.csv", "0.06", "0.07");

        Assert.That(Here.Cli("report", Here["results/study"]).Expect(0).Error, Does.Not.Contain("warning"));
        Assert.That(Here.Run().Expect(2).Error, Does.Contain("Two different networks"));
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
