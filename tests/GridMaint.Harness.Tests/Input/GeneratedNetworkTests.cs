using GridMaint.Input.Networks;
using GridMaint.Tests.Reporting;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class GeneratedNetworkTests : InWorkspace
{
    [Test]
    public void More_networks_or_sizes_keep_the_earlier_ones_and_another_seed_does_not()
    {
        var few = Networks("assets: 20, count: 2, seed: 1");

        Assert.That(few.Keys, Is.EqualTo(new[] { "net-20-1", "net-20-2" }));
        Assert.That(Networks("assets: [10, 20], count: 3, seed: 1"), Is.SupersetOf(few).And.Count.EqualTo(6));
        Assert.That(few.Values.Concat(Networks("assets: 20, count: 2, seed: 2").Values), Is.Unique);
    }

    [Test]
    public void They_are_saved_with_the_results_and_read_back_the_same()
    {
        var generated = Networks("assets: 12, count: 2");

        Here.Run().Expect(0);

        Assert.That(generated.Keys.Select(name => NetworkReader.Read(Here[$"results/study/networks/{name}"]).ContentHash), Is.EqualTo(generated.Values));
    }

    [TestCase("assets: 0", "The assets 0 is outside its limits")]
    [TestCase("assets: 2000000", "outside its limits")]
    [TestCase("assets: 30.5", "not a plain whole number")]
    [TestCase("assets: 30, count: 0", "The count 0 is outside its limits")]
    [TestCase("count: 3", "The key 'assets' is missing")]
    [TestCase("assets: 1000000, count: 1000", "1,000,000,000 generated assets, over the limit")]
    [TestCase("assets: { from: 1, to: 1000, step: 1 }, count: 1000", "1,000,000 scenarios")]
    public void A_bad_size_or_count_is_refused(string keys, string cause)
    {
        Use($"{{ like: net, {keys} }}");
        Assert.That(Here.Cli("validate", Here["study.yaml"]).Expect(2).Error, Does.Contain("study.yaml:3: error").And.Contain(cause));
    }

    [Test]
    public void A_fault_in_a_later_grid_is_found_before_anything_is_generated()
    {
        Here.Write("study.yaml", """
            solvers: exact
            grids:
              - { network: { like: net, assets: 1000000, count: 9 }, horizon: 3, fec_limit: 1, interest_rate: 0 }
              - { network: net, horizon: 3, fec_limit: 1, interest_rate: 0, failure_cost_factor: -1 }
            """);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.That(Here.Cli("validate", Here["study.yaml"]).Expect(2).Error, Does.Contain("study.yaml:4: error: The failure_cost_factor -1"));
        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(100_000_000));
    }

    [Test]
    public void Two_sets_cannot_share_a_name()
    {
        Use("[{ like: net, assets: 9 }, { like: net, assets: 9, seed: 1 }]");
        Assert.That(Here.Cli("validate", Here["study.yaml"]).Expect(2).Error, Does.Contain("Two different networks have the name 'net-9-1'"));

        Here.Edit("study.yaml", "seed: 1", "seed: 1, name: other");
        Here.Cli("validate", Here["study.yaml"]).Expect(0);
    }

    [Test]
    public void Tables_boxplots_and_the_trend_pool_them_by_size_and_a_claim_counts_each_network_once()
    {
        Here.Solvers = [.. Here.Solvers, ScriptedSolver.Named("weak", ScriptedSolver.Wasteful)];
        Here.Write("study.yaml", """
            runs: 2
            solvers: [bps-plain, weak, exact]
            grids: { network: { like: net, assets: [10, 20], count: 3 }, horizon: 2, fec_limit: { slack: [50%, 70%] }, interest_rate: 0 }
            claims: { text: Mine., better: bps-plain, than: weak, where: { assets: 20 } }
            figures: { draw: [boxplots, trend], formats: svg }
            """);

        Here.Run().Expect(0);

        var rows = Here.Rows("table.csv").Where(row => row["network"].StartsWith("net-20-", StringComparison.Ordinal) && row["fec_limit_slack"] == "0.5");
        var gaps = rows.Select(row => Number(row["weak_gap_percent"])).ToList();
        var pooled = Here.Rows("sizes.csv").Single(row => (row["assets"], row["solver"], row["fec_limit_slack"]) == ("20", "weak", "0.5"));
        string[] figures = [pooled["networks"], pooled["mean_gap_percent"], pooled["worst_gap_percent"], pooled["wins"]];
        Assert.That(figures.Select(Number), Is.EqualTo(new[] { 3, gaps.Average(), gaps.Max(), 0 }).Within(1e-9));
        Assert.That(Here.Columns("table")["Network"], Is.EqualTo(new[] { "net-10", "net-10", "net-20", "net-20" }));
        Assert.That(Here.Columns("table")["bps-plain Wins"], Is.All.EqualTo("3"));
        Assert.That(Directory.GetFiles(Here["plots/study"], "*slack50*").Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "boxplot-assets-net-h2-slack50-j0.svg", "trend-assets-net-h2-slack50-j0.svg" }));

        // Three networks that agree are 2 of 8 choices of sign. Their six scenarios would give 2 of 64.
        var claim = Here.Rows("claims.csv").Single();
        Assert.That((claim["rows"], claim["wilcoxon_p"]), Is.EqualTo(("6", "0.25")));
    }

    private void Use(string networks) => Here.Write("study.yaml", $$"""
        runs: 1
        solvers: exact
        grids: { network: {{networks}}, horizon: 2, fec_limit: { slack: 50% }, interest_rate: 0 }
        figures: { draw: [] }
        """);

    private Dictionary<string, string> Networks(string keys)
    {
        Use($"{{ like: net, {keys} }}");
        return Workspace.ReadManifest(Here["study.yaml"]).Networks.ToDictionary(network => network.Name, network => network.ContentHash);
    }
}
