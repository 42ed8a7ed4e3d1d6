using GridMaint.Tests.Support;

namespace GridMaint.Tests.Import;

/// <summary>Mux Energia's filing for 2024, against figures that were computed apart from this program.</summary>
public class RealFilingTests : ImportingTests
{
    [SetUp]
    public void LayTheRealFiling() => Lay(Outside.FindOrSkip("bdgd/mux-2024"));

    [Test]
    public void It_gives_the_known_figures()
    {
        var printed = Import().Expect(0).Out;

        string[] figures =
        [
            "2 feeders, 12,977 active customers", "7,662 customers", "5,315 customers", "2,173 spans of 87.398 km",
            "273 transformers, 42 of them of other owners", "90 closed protective devices", "365 sections", "Recorded FEC: 2.516067",
        ];
        Assert.That(figures.Where(figure => !printed.Contains(figure)), Is.Empty);
        Assert.That(FecOf(Imported()), Is.EqualTo(1.263395).Within(5e-7));
    }

    [Test]
    public void Each_feeder_can_be_made_to_agree_with_its_record()
    {
        Import("--match-feeders").Expect(0);

        var network = Imported();
        var parents = network.Sections.ToDictionary(section => section.Name, section => section.Parent);
        string HeadOf(string section) => parents[section] is { } parent ? HeadOf(parent) : section;
        var feeders = network.Sections.GroupBy(section => HeadOf(section.Name)).Select(feeder =>
            new Solvers.Network(network.Types, feeder, network.Assets.Where(asset => HeadOf(asset.Section) == feeder.Key)));
        Assert.That(feeders.Select(FecOf).ToList(), Is.EqualTo(new[] { 3.297, 1.390 }).Within(5e-4));
        Assert.That(FecOf(network), Is.EqualTo(2.516067).Within(5e-7));
    }

    [Test]
    public void The_order_of_rows_and_of_nodes_changes_nothing() =>
        ImportsTheSameAfter(() => ShuffleAndReverse(seed: 1));

    [Test, Platform(Exclude = "Win")]
    public void Its_plan_prices_the_same_in_an_independent_program()
    {
        Import().Expect(0);
        string[] terms = ["--horizon", "5", "--fec-limit", "1.27", "--interest-rate", "0.1", "--gap", "1%"];

        var answer = Here.Cli(["solve", Here["out"], .. terms, "--plan", Here["plan.csv"], "--json"]).Expect(0).Out;

        var cost = System.Text.Json.JsonDocument.Parse(answer).RootElement.GetProperty("cost").GetDouble();
        var words = Python.Run(Python.Audit, Here["out"], "5", "0.1", Here["plan.csv"]).Trim().Split();
        Assert.That(Number(words[1]), Is.EqualTo(cost).Within(1e-6));
        Assert.That(words[4..].Max(Number), Is.AtMost(1.27));
    }
}
