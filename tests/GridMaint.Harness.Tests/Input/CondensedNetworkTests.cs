using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input;
using GridMaint.Input.Networks;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class CondensedNetworkTests : InWorkspace
{
    // Seeds and store keys hold the limit, so it must not move by a bit. This also tries any axis that is added.
    [Test]
    public void A_slack_settles_on_exactly_the_limit_that_the_whole_network_gives([Values(1, 0.3, 1.7, 499)] double factor)
    {
        var random = new Random(1);
        var like = NetworkGenerator.Generate(NetworkReader.Read("case-i").Network, 300, seed: 1);
        var assets = like.Assets.Select(
            (asset, index) => asset with { FailureRate = index % 2 == 0 ? null : random.NextDouble(), Quantity = 3 * random.NextDouble() });
        var sections = like.Sections.Select(section => section with { BaseFailureRate = random.NextDouble() });
        var network = new NamedNetwork("n", new Network(like.Types.Select(type => type with { Per = "km" }), sections, assets), []);
        var point = Axes.All.ToDictionary(axis => axis, _ => new AxisValue(factor));
        (point[Axes.Horizon], point[Axes.FecLimit]) = (new AxisValue(4), new SlackLimit(0.3));

        var whole = new Scenario(network, point, Discounting.StartOfYear).Problem;

        Assert.That(whole.FecLimit, Is.EqualTo(whole.LowestReachableFec + (0.3 * (whole.NoMaintenanceFec - whole.LowestReachableFec))));
    }

    [Test]
    public void Too_many_factors_for_so_many_assets_are_refused_before_any_is_made()
    {
        Here.Write("study.yaml", """
            solvers: exact
            grids:
              network: { like: case-i, assets: 1000000 }
              failure_rate_factor: { from: 0.1, to: 200.1, step: 0.1 }
              horizon: 3
              fec_limit: { slack: 50% }
              interest_rate: 10%
            """);

        var error = Assert.Throws<InputException>(() => Workspace.ReadManifest(Here["study.yaml"]));

        Assert.That(error.Message, Does.Contain("2,001,000,000 assets times values of failure_rate_factor"));
    }
}
