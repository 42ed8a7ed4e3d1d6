using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

public class ResumeTests : InQuickWorkspace
{
    [SetUp]
    public void RunOnce() => Here.Run().Expect(0);

    [TestCase("study.yaml", "version: 1", "# a comment", 14, 0)]
    [TestCase("study.yaml", "runs: 3", "runs: 4", 14, 4)]
    [TestCase("study.yaml", "0.30,", "0.35, 0.30,", 14, 7)]
    [TestCase("study.yaml", "[agh,", "[{ solver: agh, label: small, population: 5 }, agh,", 14, 6)]
    [TestCase("study.yaml", "bps", "{ solver: bps, cooling_rate: 0.95 }", 14, 0)]
    [TestCase("study.yaml", "bps", "{ solver: bps, cooling_rate: 0.9 }", 8, 6)]
    [TestCase("study.yaml", "version: 1", "seed: 8", 2, 12)]
    [TestCase("study.yaml", "version: 1", "discounting: end-of-year", 0, 14)]
    [TestCase("study.yaml", "10%", "11%", 0, 14)]
    [TestCase("net/types.csv", ",", ";", 14, 0)]
    [TestCase("net/types.csv", "0.06", "0.061", 0, 14)]
    public void Only_what_a_change_affects_is_solved_again(string file, string old, string replacement, int reused, int solved)
    {
        var before = Here.Store();
        Here.Edit(file, old, replacement);

        Assert.That(Here.Run().Expect(0).Error, Does.Contain($", {reused} reused from the store, {solved} to solve"));
        Assert.That(Here.Store(), Is.SupersetOf(before).And.Count.EqualTo(14 + solved));
        Assert.That(Here.Rows("runs.csv"), Has.Count.EqualTo(reused + solved));
    }

    [Test]
    public void Fresh_solves_everything_again()
    {
        var before = Here.Store();

        Assert.That(Here.Run("--fresh").Expect(0).Error, Does.Contain("14 to solve"));
        Assert.That(Here.Store(), Is.Not.EquivalentTo(before));
    }

    [Test]
    public void Runs_by_another_implementation_can_be_reported_but_are_not_reused()
    {
        Here.Solvers = [.. Here.Solvers.Select(kind => kind.Name == "bps" ? kind with { Implementation = "edited" } : kind)];

        Assert.That(Here.Report().Expect(0).Error, Does.Contain("6 of the runs shown come from another version"));
        Assert.That(
            Here.Run().Expect(0).Error,
            Does.Contain("8 reused from the store, 6 to solve").And.Contain("6 stored runs of bps again: its code has changed"));
    }

    [Test]
    public void A_damaged_store_file_is_solved_again_with_a_warning()
    {
        var (expected, file) = (Here.Costs(), Here.StoreFiles[0]);
        var text = File.ReadAllText(file);
        File.WriteAllText(file, text.Replace("\"cost\":", "\"cost\":1", StringComparison.Ordinal));

        Assert.That(Here.Run().Expect(0).Error, Does.Contain("is damaged").And.Contain("13 reused"));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [Test]
    public void A_report_says_what_is_missing_and_shows_no_mean_of_fewer_runs()
    {
        File.Delete(Here.Store().Single(file => file.Value.Contains("bps run 2 on net, HP 3, FEC 0.30")).Key);

        var outcome = Here.Report().Expect(1);

        Assert.That(outcome.Error, Does.Contain("bps on net, HP 3, FEC 0.30, 10%: run 2 missing"));
        Assert.That(outcome.Out, Does.Contain("2 of 3 runs"));
        Assert.That(
            Here.Rows("table.csv").Select(row => (row["status"], row["bps_mean"] != "", row["agh_mean"] != "")),
            Is.EqualTo(new[] { ("incomplete", false, true), ("optimal", true, true) }));
        Assert.That(Here.StoreFiles, Has.Length.EqualTo(13));
    }

    [Test]
    public void Figures_of_a_removed_scenario_go_and_the_users_own_files_stay()
    {
        Here.Study = Here.Study with { Figures = "{ draw: boxplots, formats: svg }" };
        Here.Report().Expect(0);
        Here.Write("plots/study/boxplot-mine.svg", "mine");
        Here.Study = Here.Study with { FecLimit = "[0.40]" };

        Here.Report().Expect(0);

        Assert.That(
            Directory.GetFiles(Here["plots/study"], "*.svg").Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "boxplot-mine.svg", "boxplot-net-h3-fec0.40-j10.svg" }));
        Assert.That(Directory.GetFiles(Here["results/study/plans"]), Has.Length.EqualTo(7));
    }
}
