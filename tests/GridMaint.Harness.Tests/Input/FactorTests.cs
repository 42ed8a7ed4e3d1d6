using GridMaint.Tests.Reporting;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class FactorTests : InWorkspace
{
    // One asset with its own rate of 2 must be serviced, for 3. It then fails once, for 5, beside a base rate of 0.5.
    [TestCase("failure_rate_factor", 3 + (2 * 5), 3)]
    public void A_factor_of_two_reaches_the_runs_and_the_trend(string key, double cost, double fec)
    {
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate\nline,5,1\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,1\nline,service,3,0.5\n");
        Here.Write("net/sections.csv", "section,parent,customers,base_failure_rate\ntrunk,,1,0.5\n");
        Here.Write("net/equipment.csv", "id,section,type,failure_rate\ne,trunk,line,2\n");
        Here.Write("study.yaml", $$"""
            solvers: exact
            grids: { network: net, horizon: 1, fec_limit: { slack: 0 }, interest_rate: 0, {{key}}: [1, 2] }
            figures: { draw: trend, formats: svg }
            """);

        Here.Run().Expect(0);

        Assert.That(
            Here.Rows("runs.csv").Select(run => (run[key], Number(run["cost"]), Number(run["max_fec"]))),
            Is.EqualTo(new[] { ("1", 8, 1.5), ("2", cost, fec) }));
        Assert.That(Here.FigureTexts($"trend-{key}-net-h1-slack0-j0"), Has.Some.Contain("Present cost"));
    }

    [Test]
    public void At_one_a_factor_leaves_no_trace()
    {
        Here.Run().Expect(0);
        var before = Here.Read("results/study/runs.csv");
        Here.Edit("study.yaml", "horizon: 3", "horizon: 3\n    failure_rate_factor: 1");

        Assert.That(Here.Run().Expect(0).Error, Does.Contain("0 to solve"));
        Assert.That(Here.Read("results/study/runs.csv"), Is.EqualTo(before).And.Not.Contain("factor"));
    }
}
