using System.Globalization;
using GridMaint.Experiments;
using GridMaint.Experiments.Grid;

namespace GridMaint.Tests.Experiment;

public class AxisTests
{
    private static readonly NamedNetwork Line = Handmade.OneLine.Named();
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = "," };

    private static IEnumerable<TestCaseData> Spellings =>
    [
        Case("horizon", new AxisValue(5), "5", "h5"),
        Case("interest_rate", new AxisValue(0.075), "7,5%", "j7.5"),
        Case("interest_rate", new AxisValue(1.0 / 3), "33,3333333333%", "j0.3333333333333333f"),
        Case("failure_rate_factor", new AxisValue(1.5), "1,5", "failure_rate_factor1.5"),
        Case("fec_limit", new AxisValue(0.4), "0,40", "fec0.40"),
        Case("fec_limit", new AxisValue(1.0 / 3), "0,333333333333", "fec0.3333333333333333"),
        Case("fec_limit", new YearlyLimits([0.5, 0.4, 0.3]), "0,50/0,40/0,30", "fec0.50to0.30_51bd12e4"),
        Case("fec_limit", new SlackLimit(0.25), "25%", "slack25"),
        Case("fec_limit", new SlackLimit(0.25) { Number = 2.75 }, "2,7500 (25%)", "slack25"),
        Case("fec_limit", new SlackLimit(1.0 / 3), "33,3333333333%", "slack0.3333333333333333f"),
        Case("fec_limit", new SlackLimit(1.0 / 3) { Number = 2.75 }, "2,7500 (33,3333333333%)", "fec2.75"),
    ];

    [TestCaseSource(nameof(Spellings))]
    public void A_value_is_spelt_for_a_table_and_for_a_file_name(string key, object value, string cell, string fileNamePart)
    {
        var axis = Handmade.AxisOf(key);

        Assert.That((axis.Show((AxisValue)value, DecimalComma), axis.FileNamePart((AxisValue)value)), Is.EqualTo((cell, fileNamePart)));
    }

    [Test]
    public void Yearly_limits_and_slack_have_columns_of_their_own()
    {
        IEnumerable<string> Cells(AxisValue limit) =>
            Axes.FecLimit.Details.Select(detail => FormattableString.Invariant($"{detail.Column}={detail.CellOf(limit)}"));

        Assert.That(Cells(new YearlyLimits([2, 4, 3])), Is.EqualTo(new[] { "fec_limit_by_year=2 4 3", "fec_limit_slack=" }));
        Assert.That(Cells(new SlackLimit(0.5)), Is.EqualTo(new[] { "fec_limit_by_year=", "fec_limit_slack=0.5" }));
        Assert.That(new YearlyLimits([2, 4, 3]).Number, Is.EqualTo(4));
    }

    [Test]
    public void A_filter_takes_a_limit_in_the_form_that_it_names()
    {
        AxisValue[] limits = [new(4.5), new YearlyLimits([4.5, 2, 4.5]), new SlackLimit(0.5), new SlackLimit(0.25), new(3)];
        IEnumerable<int> TakenBy(params AxisValue[] wanted) => Enumerable.Range(0, limits.Length)
            .Where(index => new ScenarioFilter { Values = { [Axes.Horizon] = [new(3)], [Axes.FecLimit] = [.. wanted] } }.Matches(Line.At(limits[index])));

        Assert.That(TakenBy(new AxisValue(4.5)), Is.EqualTo(new[] { 0, 1, 2 }));
        Assert.That(TakenBy(new YearlyLimits([4.5, 2, 4.5])), Is.EqualTo(new[] { 1 }));
        Assert.That(TakenBy(new YearlyLimits([3, 3, 3])), Is.EqualTo(new[] { 4 }));
        Assert.That(TakenBy(new SlackLimit(0.25), new AxisValue(3)), Is.EqualTo(new[] { 3, 4 }));
    }

    [TestCase(null, null, ExpectedResult = "net net-a net-1-2")]
    [TestCase("net", null, ExpectedResult = "net net-a")]
    [TestCase("net-a", 1, ExpectedResult = "net-a")]
    [TestCase("net-1", null, ExpectedResult = "net-1-2")]
    [TestCase("net", 2, ExpectedResult = "")]
    public string A_filter_takes_a_network_by_its_name_its_original_its_group_and_its_size(string? name, int? size)
    {
        var group = new SizeGroup("net", Assets: 1);
        NamedNetwork[] networks =
            [Line, Handmade.OneLine.Named("net-a").AsLayout("a", "net"), new(group.NameOf(2), Handmade.OneLine, []) { SizeGroup = group }];
        var filter = new ScenarioFilter { Networks = name is null ? null : [name], Sizes = size is null ? null : [size.Value] };

        return string.Join(' ', networks.Where(network => filter.Matches(network.At(4))).Select(network => network.Name));
    }

    [TestCase(false, false, "0 1 2", "0 to 2")]
    [TestCase(true, false, "1 2", "a value above 0 and at most 2")]
    [TestCase(false, true, "0 1", "a value of at least 0 and below 2")]
    public void A_rule_allows_its_ends_unless_they_are_excluded(bool excludesLeast, bool excludesMost, string allowed, string range)
    {
        var rule = NumberRule.Decimal(0, 2) with { LeastIsExcluded = excludesLeast, MostIsExcluded = excludesMost };

        Assert.That(string.Join(' ', Enumerable.Range(-1, 5).Where(value => rule.Allows(value))), Is.EqualTo(allowed));
        Assert.That(rule.DescribeRange(), Is.EqualTo(range));
    }

    [Test]
    public void A_share_is_also_described_in_percent() =>
        Assert.That((NumberRule.Share with { Least = 0.25, Most = 0.5 }).DescribeRange(), Is.EqualTo("0.25 to 0.5, or 25% to 50%"));

    [Test]
    public void A_factor_of_zero_is_refused() => Assert.That(Axes.Factors.Select(axis => axis.Rule.Allows(0)), Is.All.False);

    private static TestCaseData Case(string key, AxisValue value, string cell, string fileNamePart) =>
        new TestCaseData(key, value, cell, fileNamePart).SetArgDisplayNames($"{key} {cell.Replace(" (", " at ").TrimEnd(')')}");
}
