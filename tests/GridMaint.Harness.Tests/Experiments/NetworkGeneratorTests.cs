using GridMaint.Experiments;
using GridMaint.Input.Networks;
using GridMaint.Solvers;

namespace GridMaint.Tests.Experiment;

public class NetworkGeneratorTests
{
    private static readonly Network CaseI = NetworkReader.Read("case-i").Network;

    // Stored runs are found by a network's hash, so what a seed gives must hold for every release.
    [Test]
    public void A_seed_gives_the_released_network() => Assert.That(
        NetworkHash.Of(NetworkGenerator.Generate(CaseI, assets: 76, seed: 1, number: 2)),
        Is.EqualTo("29025b28bd26ef969ecb9053e6b87a73988c6df85663b820e896a3e6ffb19961"));

    // Of 7 assets, shares of 5, 3 and 2 tenths are 3.5, 2.1 and 1.4. Of 9 they are 4.5, 2.7 and 1.8.
    [TestCase(7, ExpectedResult = new[] { 4, 2, 1 })]
    [TestCase(9, ExpectedResult = new[] { 4, 3, 2 })]
    [TestCase(1, ExpectedResult = new[] { 1, 0, 0 })]
    public int[] Types_get_their_shares_by_largest_remainders(int assets)
    {
        var types = "abc".Select(name => Handmade.OneLine.Types[0] with { Name = $"{name}" }).ToList();
        var like = new Network(types, Handmade.OneLine.Sections, "aaaaabbbcc".Select((type, index) => new Asset($"{index}", "trunk", $"{type}")));

        var network = NetworkGenerator.Generate(like, assets, seed: 1);

        return [.. types.Select(type => network.Assets.Count(asset => asset.Type == type.Name))];
    }

    [Test]
    public void Sections_are_in_proportion_and_each_has_an_asset_and_a_customer()
    {
        // Case I has 7 sections for 30 assets.
        var network = NetworkGenerator.Generate(CaseI, assets: 3000, seed: 1);

        Assert.That(network.Assets.DistinctBy(asset => asset.Section).Count(), Is.EqualTo(700));
        Assert.That(network.Sections.Where(section => section.Parent is null), Has.One.Items);
        Assert.That(network.Sections.Min(section => section.Customers), Is.EqualTo(1));
        Assert.That(
            network.Sections.Average(section => section.Customers),
            Is.EqualTo(CaseI.Sections.Average(section => section.Customers)).Within(10).Percent);
    }
}
