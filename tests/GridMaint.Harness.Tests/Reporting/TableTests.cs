using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

public class TableTests : InWorkspace
{
    [SetUp]
    public void AddAWeakSolver() =>
        Here.Solvers = [.. SolverCatalog.All, ScriptedSolver.Named("weak", ScriptedSolver.Wasteful)];

    [Test]
    public void The_comparison_has_a_row_for_each_published_scenario_with_both_costs_and_their_difference()
    {
        Publish("net,3,0.3,0.1,agh,2,4", "net,3,0.3,0.1,bps,3,3");
        Here.Draw("comparison");

        Here.Run().Expect(0);

        var ours = Number(Here.Rows("table.csv")[0]["agh_mean"]);
        var columns = Here.Columns("comparison");
        Assert.That(columns["agh mean Paper"], Is.EqualTo(new[] { "4.0000" }));
        Assert.That(Number(columns["agh mean Ours"].Single()), Is.InRange(ours - 1e-4, ours));
        Assert.That(Number(columns["agh mean Diff. %"].Single()), Is.EqualTo(25 * (ours - 4)).Within(0.005));
        Assert.That(columns["agh best Paper"].Concat(columns["bps mean Paper"]), Has.All.StartsWith("**"));
        Assert.That(Here.FigureTexts("comparison"), Does.Contain(columns["agh mean Diff. %"].Single()));
        Assert.That(Here.PageText(), Does.Match("Against the paper.* agh best agh mean .* Costs in each scenario "), "It must follow the verdict.");
    }

    [Test]
    public void A_published_best_without_a_mean_stands_alone_in_tables_and_figures()
    {
        Publish("net,3,0.3,0.1,agh,2,");
        Here.Draw("boxplots");

        Here.Run().Expect(0);

        var headers = Here.Columns("comparison").Select(column => column.Key);
        Assert.That(headers, Does.Contain("agh best Paper").And.None.Contain("mean"));
        var legend = Here.FigureTexts("boxplot-net-h3-fec0.30-j10");
        Assert.That(legend, Does.Contain("Published best").And.None.EqualTo("Published mean"));
    }

    [Test]
    public void The_page_names_each_published_row_that_is_not_compared_and_gives_no_absolute_path()
    {
        Publish("net,3,0.3,0.1,agh,2,2", "net,3,0.3,0.1,tabu,2,2", "elsewhere,3,0.3,0.1,agh,2,2");

        Here.Run().Expect(0);

        Assert.That(Here.PageText(), Does.Contain("3 net tabu 4 elsewhere agh").And.Contain("paper.csv:3:"));
        Assert.That(Here.PageText(), Does.Not.Contain(Here.Root));
    }

    [TestCase("agh, weak", "agh")]
    [TestCase("agh, bps")]
    [TestCase("agh, bps, weak")]
    [TestCase("weak")]
    public void Bold_marks_only_a_heuristic_that_beats_all_the_others(string solvers, params string[] winners)
    {
        Here.Study = Here.Study with { Solvers = $"[{solvers}, exact]" };

        Here.Run().Expect(0);

        var bold = Here.Columns("table").Where(column => column.Any(cell => cell.StartsWith('*')));
        Assert.That(bold.Select(column => column.Key.Split(' ')[0]).Distinct(), Is.EqualTo(winners));
    }

    [Test]
    public void A_column_has_the_same_decimals_in_every_row()
    {
        Here.Study = Here.Study with { FecLimit = "[0.3, 0.375]", InterestRate = "[10%, 12.5%]" };

        Here.Run().Expect(0);

        Assert.That(Here.Columns("table")["FEC"].Distinct(), Is.EqualTo(new[] { "0.300", "0.375" }));
        Assert.That(Here.Columns("table")["Rate"].Distinct(), Is.EqualTo(new[] { "10.0%", "12.5%" }));
    }

    [Test]
    public void Two_yearly_profiles_with_the_same_highest_limit_are_told_apart()
    {
        Here.Study = Here.Study with { FecLimit = "[{ by_year: [0.4, 0.35, 0.3] }, { by_year: [0.4, 0.3, 0.3] }]" };

        Here.Run().Expect(0);

        Assert.That(Here.Columns("table")["FEC"], Is.EqualTo(new[] { "0.40/0.35/0.30", "0.40/0.30/0.30" }));
    }

    [Test]
    public void Captions_state_the_budget_and_its_exceptions()
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: bps, max_evaluations: 70 }, weak, exact]" };
        Here.AddKeys("max_evaluations: 5000");
        Here.Draw("gaps");

        Here.Run().Expect(0);

        const string Budget = "stops after 5,000 evaluations, except bps (70), weak (no limit).";
        Assert.That(Here.Read("results/study/table.tex"), Does.Contain(Budget));
        Assert.That(string.Join(' ', Here.FigureTexts("gaps")), Does.Contain(Budget));
    }

    [TestCase(7.27469, "7.2746")]
    [TestCase(0.29, "0.2900")]
    [TestCase(0, "0.0000")]
    [TestCase(7.27469e-6, "0.0000072746")]
    [TestCase(7.27469e-20, "7.27469E-20")]
    [TestCase(123456789012.34567, "123456789012")]
    [TestCase(7.27469e22, "7.27469E+22")]
    public void A_cost_of_any_size_keeps_its_significant_digits(double cost, string text) =>
        Assert.That(CostFormat.Alone(cost, Wording.English), Is.EqualTo(text));

    private void Publish(params string[] rows)
    {
        const string Header = "network,horizon,fec_limit,interest_rate,solver,best,mean";
        Here.Write("paper.csv", $"{Header}\n{string.Join('\n', rows)}\n");
        Here.AddKeys("published: paper.csv");
    }
}
