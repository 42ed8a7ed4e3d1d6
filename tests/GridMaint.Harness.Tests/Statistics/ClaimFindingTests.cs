using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Published;

namespace GridMaint.Tests.Statistics;

/// <summary>
/// With five runs, costs that lie wholly apart are significant in up to six rows, and overlapping ones never are.
/// The Wilcoxon test needs six rows that agree.
/// </summary>
public class ClaimFindingTests : WithGivenCosts
{
    private const string Better = "better: a, than: b";
    private const string Tie = "tie: [a, b]";

    [SetUp]
    public void RunFiveTimes() => Runs = 5;

    // W is a clear win for a and w a slight one. L and l are losses, and T is a tie.
    [TestCase("W", Better, ExpectedResult = "supported")]
    [TestCase("WWl", Better, ExpectedResult = "supported")]
    [TestCase("Ww", Better, ExpectedResult = "inconclusive")]
    [TestCase("wwwww", Better, ExpectedResult = "inconclusive")]
    [TestCase("wwwwww", Better, ExpectedResult = "supported")]
    [TestCase("wwwwwwTTTTTT", Better, ExpectedResult = "inconclusive")]
    [TestCase("T", Better, ExpectedResult = "inconclusive")]
    [TestCase("LLw", Better, ExpectedResult = "contradicted")]
    [TestCase("Ll", Better, ExpectedResult = "inconclusive")]
    [TestCase("llllll", Better, ExpectedResult = "contradicted")]
    [TestCase("LLw", "better: b, than: a", ExpectedResult = "supported")]
    [TestCase("TT", Tie, ExpectedResult = "supported")]
    [TestCase("Tw", Tie, ExpectedResult = "inconclusive")]
    [TestCase("TW", Tie, ExpectedResult = "contradicted")]
    [TestCase("WL", Tie, ExpectedResult = "contradicted")]
    [TestCase("llllll", Tie, ExpectedResult = "contradicted")]
    public string The_finding_follows_from_the_rows(string rows, string claim)
    {
        var cells = new Dictionary<char, string> { ['W'] = "1 | 2", ['w'] = "1 2 | 2", ['T'] = "2 | 2", ['l'] = "2 | 1 2", ['L'] = "2 | 1" };

        return Judge(claim, [.. rows.Select(row => cells[row])]).OutcomeName;
    }

    [Test]
    public void A_reading_counts_its_rows_by_kind()
    {
        Solvers += ", exact";

        var claim = Judge(Better, "1 | 2 | 1!", "1 2 | 2 | 1!", "1 2 | 2 | 1!", "3 | 2 | 1!", "1 | 1 | 1!", "1 2 | 1 2 | 1!");

        var reading = claim.Readings.Single();
        Assert.That((reading.Scenarios, reading.Wins, reading.Losses, reading.Ties, reading.TiesAtOptimum), Is.EqualTo((6, 3, 1, 2, 1)));
        Assert.That((reading.SignificantWins, reading.SignificantLosses, claim.OurWins(CostStatistic.Mean).Ties), Is.EqualTo((1, 1, 2)));
    }

    [Test]
    public void Only_the_rows_that_a_claim_names_count() =>
        Assert.That(Judge($"{Better}, where: {{ fec_limit: 1.02 }}", "2 | 1", "1 | 2", "2 | 1").OutcomeName, Is.EqualTo("supported"));

    [TestCase("1.5: 1 | 2", "0.5: - | -", ExpectedResult = "supported ")]
    [TestCase("0.6: - | -", "0.5: - | -", ExpectedResult = "inconclusive NoFeasibleScenario")]
    [TestCase("1.5: 1 | 2", "1.6: 1 | 2 x", ExpectedResult = "inconclusive MissingRuns")]
    [TestCase("1.5: 1 | 2", "1.6: 1 1* | 2", ExpectedResult = "inconclusive StandInPlans")]
    [TestCase("1.5: 1 | 2", "1.6: 1 | 2 2*", ExpectedResult = "inconclusive StandInPlans")]
    public string A_claim_needs_both_solvers_own_costs_in_every_row_that_has_a_plan(params string[] rows)
    {
        OtherKeys = $"claims: {{ text: Mine., {Better} }}";

        var claim = Given(rows).Claims[0];

        return $"{claim.OutcomeName} {claim.Readings[0].Obstacle}";
    }

    [TestCase("1 | 1 | 2 | 2", ExpectedResult = "inconclusive", Description = "Half is not most.")]
    [TestCase("1 | 1 | 1 | 2", ExpectedResult = "supported")]
    [TestCase("1 | 1 | 1 | 3", ExpectedResult = "inconclusive", Description = "One reading says the opposite.")]
    [TestCase("3 | 3 | 3 | 2", ExpectedResult = "contradicted")]
    [TestCase("3 | 3 | 3 | 1", ExpectedResult = "inconclusive")]
    public string Most_readings_decide_unless_one_says_the_opposite(string variants)
    {
        Solvers = $"{{ solver: agh, label: a, window: [2, 3, 4, 5] }}, {B}";

        return Judge(Better, $"{variants} | 2").OutcomeName;
    }

    [Test]
    public void The_deciding_choice_is_the_one_whose_values_fare_most_differently()
    {
        Solvers = $"{{ solver: agh, label: a, population: [2, 3], window: [2, 3] }}, {B}";

        var claim = Judge(Better, "1 | 3 | 2 | 3 | 2");

        var effect = claim.DecidingChoice;
        Assert.That(claim.Effects.Select(each => ($"{each.Choice}", each.Swing)), Is.EqualTo(new[] { ("a.population", 0.5), ("a.window", 1.5) }));
        Assert.That((effect.Best, effect.Worst), Is.EqualTo((new ChoiceValue(2.0, Readings: 2, Supported: 1, Contradicted: 0), new ChoiceValue(3.0, 2, 0, 2))));
        Assert.That((effect.Best.Inconclusive, effect.Worst.Inconclusive), Is.EqualTo((1, 0)));
        Assert.That(claim.OurWins(CostStatistic.Mean), Is.EqualTo(new Wins(Rows: 4, First: 1, Second: 2)));
    }

    [Test]
    public void The_second_solvers_choices_count_too_and_rows_are_summed_over_readings()
    {
        Solvers = $"{A}, {{ solver: agh, label: b, window: [2, 3, 4] }}";

        var claim = Judge(Better, "2 | 3 | 3 | 1");

        Assert.That(($"{claim.DecidingChoice.Choice}", claim.OurWins(CostStatistic.Mean)), Is.EqualTo(("b.window", new Wins(Rows: 3, First: 2, Second: 1))));
    }

    [Test]
    public void Means_that_differ_only_by_rounding_tie() => Assert.That(Judge(Tie, "2 | 2.0000000001").OutcomeName, Is.EqualTo("supported"));

    [TestCase("1.5: 2 | 1", ExpectedResult = "layout: default")]
    [TestCase("1.5: 1 | 2", ExpectedResult = ": ")]
    public string A_layout_is_a_choice_too(string onOtherLayout)
    {
        Networks = "net, { name: y, folder: net, layout: Y }";
        OtherKeys = $"claims: {{ text: Mine., {Better} }}";

        var effect = Given("1.5: 1 | 2", onOtherLayout).Claims[0].DecidingChoice;

        return $"{effect?.Choice}: {effect?.Best.Value}";
    }

    [Test]
    public void The_published_table_is_counted_only_over_the_scenarios_that_ours_count()
    {
        Assert.That(Judge(Better, "1 | 2").PublishedWins(CostStatistic.Mean), Is.Null);
        OtherKeys = "";
        Publish("1.01,a,,1", "1.01,b,,2", "1.02,a,,1", "1.02,b,,2", "1.03,a,,3", "1.03,b,,2", "1.04,a,,2", "1.04,b,,2", "1.05,a,,1");
        var published = OtherKeys;

        Wins Counted(CostStatistic statistic, params string[] rows)
        {
            OtherKeys = published;
            return Judge(Better, rows).PublishedWins(statistic);
        }

        Assert.That(Counted(CostStatistic.Mean, "1 | 2", "1 | 2", "1 | 2", "1 | 2"), Is.EqualTo(new Wins(Rows: 4, First: 2, Second: 1)));
        Assert.That(Counted(CostStatistic.Mean, "- | 2", "1 | 2", "1 | 2", "1 | 2"), Is.EqualTo(new Wins(Rows: 3, First: 1, Second: 1)));
        Assert.That(Counted(CostStatistic.Mean, "1 | 2", "1 | 2", "1 | 2", "1 | 2", "1 | 2"), Is.Null, "b has no mean in the fifth");
        Assert.That(Counted(CostStatistic.Best, "1 | 2"), Is.Null);
    }

    [Test]
    public void Wins_by_best_cost_are_counted_apart_and_decide_nothing()
    {
        Publish("1.01,a,1,5", "1.01,b,2,4");

        var claim = Judge(Better, "1 9 | 2");

        Assert.That((claim.OurWins(CostStatistic.Best), claim.OurWins(CostStatistic.Mean)), Is.EqualTo((new Wins(1, 1, 0), new Wins(1, 0, 1))));
        Assert.That((claim.PublishedWins(CostStatistic.Best), claim.PublishedWins(CostStatistic.Mean)), Is.EqualTo((new Wins(1, 1, 0), new Wins(1, 0, 1))));
        Assert.That(claim.OutcomeName, Is.Not.EqualTo("supported"));
    }

    [Test]
    public void A_list_of_filters_takes_each_scenario_that_any_matches_once()
    {
        var claim = Judge($"{Better}, where: [{{ fec_limit: [1.03, 1.01] }}, {{ fec_limit: 1.01 }}]", "1 | 2", "2 | 1", "1 | 2");

        Assert.That(claim.OurWins(CostStatistic.Mean), Is.EqualTo(new Wins(Rows: 2, First: 2, Second: 0)));
    }

    [Test]
    public void Added_scenarios_do_not_weaken_the_tests_of_a_claim_on_published_ones()
    {
        // Five runs against five give p = 2/252, which Holm's correction over seven tests would take past 0.05.
        Runs = 5;
        Publish("1.01,a,1,1", "1.01,b,2,2");

        Assert.That(Judge($"{Better}, where: {{ fec_limit: 1.01 }}", [.. Enumerable.Repeat("1 | 2", 7)]).OutcomeName, Is.EqualTo("supported"));
    }

    [TestCase("b", "1.01,b,,1", ExpectedResult = true)]
    [TestCase("'a[window=3]'", "1.01,b,,1", ExpectedResult = false)]
    [TestCase("'a[window=3]'", "1.01,a[window=3],,2", ExpectedResult = true)]
    public bool Variants_that_share_a_published_row_are_not_counted_as_a_tie(string rival, string otherRow)
    {
        Solvers = $"{{ solver: agh, label: a, window: [2, 3] }}, {B}";
        Publish("1.01,a,,1", otherRow);

        return Judge($"better: 'a[window=2]', than: {rival}", "1 | 2 | 3").PublishedWins(CostStatistic.Mean) is not null;
    }

    private ClaimFinding Judge(string claim, params string[] rows)
    {
        OtherKeys += $"claims: {{ text: Mine., {claim} }}";
        return GivenBinding(rows).Claims[0];
    }
}
