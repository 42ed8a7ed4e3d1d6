using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

public class OnlyTests : InQuickWorkspace
{
    [Test]
    public void A_part_is_solved_into_the_same_store_and_printed_with_no_report()
    {
        var part = Here.Run("--only", "solver=bps", "--only", "solver=exact", "--only", "fec_limit=0,4").Expect(0);

        var rows = part.Out.Split('\n').Where(line => line.StartsWith("net ", StringComparison.Ordinal));
        Assert.That(rows, Has.Exactly(1).Items.And.All.Match(@"^net +3 +0\.40 "));
        Assert.That(part.Out, Does.Not.Contain("agh"));
        Assert.That(Here["results/study/runs.csv"], Does.Not.Exist);
        Assert.That(Here.Run().Expect(0).Error, Does.Contain("4 reused from the store, 10 to solve"));
    }

    [TestCase("solver=bps", 12)]
    [TestCase("solver=bps[window=3]", 6)]
    [TestCase("interest-rate=10%", 20)]
    [TestCase("network=NET", 20)]
    public void A_value_selects_its_runs(string choice, int runs)
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: bps, window: [2, 3] }, exact]" };

        Here.Run("--only", choice).Expect(0);

        Assert.That(Here.StoreFiles, Has.Length.EqualTo(runs));
    }

    [TestCase("solver=bsp", "Did you mean 'bps'?")]
    [TestCase("horizont=3", "Did you mean 'horizon'?")]
    [TestCase("fec_limit=0.5", "Use one of: 0.3, 0.4")]
    [TestCase("bps", "Write KEY=VALUE")]
    public void A_choice_that_matches_nothing_is_refused(string choice, string advice)
    {
        Assert.That(Here.Run("--only", choice).Expect(2).Error, Does.Contain(advice));
        Assert.That(Here["results"], Does.Not.Exist);
    }
}
