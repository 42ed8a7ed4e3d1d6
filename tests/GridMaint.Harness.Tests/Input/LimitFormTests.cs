using System.Text.Json.Nodes;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>Limits by year and by slack. One line at rate 1 doubles each year, unless it is pruned for 1, which holds it.</summary>
public class LimitFormTests : InWorkspace
{
    [SetUp]
    public void UseOneLine()
    {
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate\nline,0,1\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,2\nline,prune,1,1\n");
        Here.Write("net/sections.csv", "section,parent,customers,base_failure_rate\ntrunk,,1,0\n");
        Here.Write("net/equipment.csv", "id,section,type\na,trunk,line\n");
        Here.Study = Here.Study with { InterestRate = "100%" };
    }

    [Test]
    public void Two_profiles_with_one_highest_limit_are_two_scenarios_in_every_file()
    {
        Here.Study = Here.Study with { FecLimit = "[{ by_year: [1, 4, 4] }, { by_year: [4, 2, 4] }, 4]" };

        Here.Run().Expect(0);

        var table = Here.Rows("table.csv");
        Assert.That(table.Select(row => (row["fec_limit"], row["fec_limit_by_year"])), Is.EqualTo(new[] { ("4", "1 4 4"), ("4", "4 2 4"), ("4", "") }));
        Assert.That(table.Select(row => Number(row["optimum"])), Is.EqualTo(new[] { 1, 0.5, 0.25 }));
        Assert.That(Here.Rows("runs.csv").Select(run => run["plan"]), Is.Unique);
        Assert.That(Here.Read("results/study/runs.csv").Split('\n')[0], Does.EndWith(",seconds,plan,fec_limit_by_year"));
    }

    [Test]
    public void Slack_runs_from_the_lowest_reachable_fec_to_that_of_no_maintenance()
    {
        Here.Study = Here.Study with { FecLimit = "{ slack: [0%, 50%, 100%] }" };

        Here.Run().Expect(0);

        var table = Here.Rows("table.csv").Select(row => $"{row["fec_limit_slack"]} {row["fec_limit"]} {row["optimum"]}");
        Assert.That(table, Is.EqualTo(new[] { "0 1 1.75", "0.5 4.5 0.25", "1 8 0" }));
        Assert.That(Here.Run("--only", "fec_limit=50%").Expect(0).Error, Does.Contain("7 runs, 7 reused"));
    }

    [TestCase("{ by_year: [4, 4] }", "2 yearly limits for a horizon of 3")]
    [TestCase("{ by_year: [4, 4, 2,5] }", "Write 2.5 for one number")]
    [TestCase("{ by_year: [4, 4, 4], slack: 0 }", "needs one of by_year and slack")]
    [TestCase("{ slack: 110% }", "0% to 100%")]
    [TestCase("{ slak: 10% }", "Did you mean 'slack'?")]
    public void A_bad_limit_is_refused_at_its_line(string limit, string message)
    {
        Here.Study = Here.Study with { FecLimit = limit };

        Assert.That(Here.Run().Expect(2).Error, Does.Contain("study.yaml:7: error").And.Contain(message));
    }

    [Test]
    public void Solve_takes_a_limit_for_each_year_and_names_the_year_that_cannot_be_kept()
    {
        Assert.That((double)JsonNode.Parse(Ask("solve", "4 2,0 4", "--json").Expect(0).Out)["cost"], Is.EqualTo(0.5));
        Assert.That(Ask("solve", "4 0.5 4").Expect(3).Error, Does.Contain("within 0.5 in year 2; the lowest reachable FEC in that year is 1"));
        Assert.That(Ask("solve", "4 4").Expect(2).Error, Does.Contain("2 limits for a horizon of 3"));
        Assert.That(Ask("solve", "4 4 4", "--fec-limit", "4").Expect(2).Error, Does.Contain("Keep one of the two"));
    }

    [Test]
    public void Evaluate_checks_a_plan_against_a_limit()
    {
        Assert.That((bool)JsonNode.Parse(Ask("evaluate", "2 4 8", "--json").Expect(0).Out)["feasible"]);
        Assert.That(Ask("evaluate", "2 3.9 8").Expect(1).Error, Does.Contain("FEC 4 in year 2, over the limit of 3.9"));
    }

    private Outcome Ask(string command, string limits, params string[] flags) =>
        Here.Cli([command, Here["net"], "--horizon", "3", "--interest-rate", "100%", "--fec-limit-by-year", limits, .. flags]);
}
