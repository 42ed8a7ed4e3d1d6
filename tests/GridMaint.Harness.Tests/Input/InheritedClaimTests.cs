using GridMaint.Experiments;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>The paper's claims and caveat, in a study that extends it.</summary>
public class InheritedClaimTests : InWorkspace
{
    private static readonly Manifest Paper = Workspace.ReadManifest("paper");

    [Test]
    public void The_papers_claims_name_the_scenarios_that_it_argues_from()
    {
        static string Limits(Claim claim) => string.Join(' ', claim.Scenarios.Select(each => each.Problem.FecLimit).Distinct());

        Assert.That(Paper.Claims.Select(claim => claim.Scenarios.Count), Is.All.EqualTo(6));
        Assert.That(Paper.Claims.Select(Limits), Is.EqualTo(new[] { "0.4 0.72", "0.55 1", "0.95 1.82", "0.72 1 1.82" }));
    }

    [TestCase("network: case-i, horizon: 7, fec_limit: [0.40, 0.55, 1.82], interest_rate: 10%")]
    [TestCase("network: case-ii, horizon: 5, fec_limit: [0.72, 1.0], interest_rate: 10%")]
    [TestCase("network: [case-i, case-ii], horizon: [3, 5], fec_limit: [0.40, 0.72, 0.95, 1.82], interest_rate: [10%, 12%]")]
    [TestCase("network: case-i, horizon: 3, fec_limit: 0.40, interest_rate: 10%, failure_cost_factor: 2")]
    [TestCase("network: case-i, horizon: 3, fec_limit: 0.40, interest_rate: 10%, maintenance_cost_factor: 2")]
    [TestCase("network: case-i, horizon: 3, fec_limit: 0.40, interest_rate: 10%, failure_rate_factor: 2")]
    [TestCase("network: case-i, horizon: 3, fec_limit: { by_year: [0.40, 0.39, 0.38] }, interest_rate: 10%")]
    [TestCase("network: [net, { like: case-i, assets: 30 }, { name: mine, folder: case-i }], horizon: 3, fec_limit: 0.40, interest_rate: 10%")]
    public void No_added_scenario_joins_them(string grid)
    {
        static IEnumerable<IEnumerable<ScenarioId>> Named(Manifest study) => study.Claims.Select(claim => claim.Scenarios.Select(each => each.Id));

        var extended = Read($"extends: paper\nadd: {{ grids: {{ {grid} }} }}");

        Assert.That(extended.Scenarios, Has.Count.GreaterThan(18));
        Assert.That(Named(extended), Is.EqualTo(Named(Paper)));
    }

    [Test]
    public void In_readings_they_name_the_same_scenarios_on_each_layout() =>
        Assert.That(Workspace.ReadManifest("readings").Claims.Select(claim => claim.Scenarios.Count), Is.All.EqualTo(18));

    [TestCase("paper", "net")]
    [TestCase("paper", "{ like: case-i, assets: 20 }")]
    [TestCase("equal-time", "net")]
    public void On_other_networks_there_are_neither_claims_nor_caveat(string basis, string network)
    {
        var study = Read($"extends: {basis}\ngrids: {{ network: {network}, horizon: 5, fec_limit: [0.55, 1.0, 1.82], interest_rate: 10% }}");

        Assert.That(study.Claims, Is.Empty);
        Assert.That(study.Caveat, Is.Null);
        Assert.That(study.Warnings.Single(), Does.EndWith("; the caveat. Give this manifest its own, or write 'claims: []' and 'caveat: null'."));
    }

    [TestCase("paper", "case-ii")]
    [TestCase("equal-time", "{ like: case-i, assets: 20 }")]
    public void The_caveat_stays_with_one_of_its_networks(string basis, string network) => Assert.That(
        Read($"extends: {basis}\ngrids: {{ network: {network}, horizon: 2, fec_limit: 1, interest_rate: 0 }}").Caveat, Is.Not.Null);

    [Test]
    public void One_warning_in_the_users_own_file_names_the_claims_that_are_left_out()
    {
        var study = Read("extends: paper\ngrids: { network: case-i, horizon: 3, fec_limit: [0.2, 0.55], interest_rate: 10% }");

        Assert.That(study.Claims.Single().Text.English, Is.EqualTo("BPS is better under medium limits."));
        Assert.That(study.Warnings.Single(), Is.EqualTo(
            "m.yaml:2: Left out of the base, for solvers or scenarios that are gone: the claim 'AGH is slightly better under tight limits.'; "
            + "the claim 'The two tie under loose limits.'; the claim 'BPS is better in most Case II rows.'. "
            + "Give this manifest its own, or write 'claims: []'."));
    }

    private Manifest Read(string text)
    {
        Here.Write("m.yaml", text);
        return Workspace.ReadManifest(Here["m.yaml"]);
    }
}
