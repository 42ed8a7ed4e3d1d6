using GridMaint.Experiments;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Experiment;

public class ManifestTests : InWorkspace
{
    private Manifest Study => Workspace.ReadManifest(Here["study.yaml"]);

    [Test]
    public void A_deterministic_solver_runs_once_and_the_exact_one_is_no_heuristic()
    {
        Assert.That(Study.RunCount, Is.EqualTo(2 * (3 + 3 + 1)));
        Assert.That(Study.Heuristics.Select(solver => solver.Label), Is.EqualTo(new[] { "agh", "bps" }));
        Assert.That(Study.Networks.Select(network => network.Name), Is.EqualTo(new[] { "net" }));
    }

    [Test]
    public void An_axis_is_used_if_any_scenario_moves_it()
    {
        Here.Edit("study.yaml", "horizon: 3", "horizon: 3\n    failure_rate_factor: [1, 2]\n    failure_cost_factor: 1");

        Assert.That(Study.UsedAxes.Select(axis => axis.Key), Is.EqualTo(new[] { "horizon", "fec_limit", "interest_rate", "failure_rate_factor" }));
    }

    [Test]
    public void One_published_cost_is_enough_to_have_some()
    {
        Assert.That(Study.HasPublishedCosts, Is.False);

        Here.Study = Here.Study with { OtherKeys = "published: p.csv" };
        Here.Write("p.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\nnet,3,0.3,0.1,bps,20,\n");

        Assert.That(Study.HasPublishedCosts);
    }

    [Test]
    public void A_part_drops_what_speaks_of_the_whole()
    {
        Here.Study = Here.Study with { OtherKeys = "claims: { text: Mine., better: bps, than: agh }" };
        var whole = Study;

        var part = whole.Part([whole.Solvers[0]], [whole.Scenarios[1]]);

        Assert.That((part.RunCount, part.Claims.Count, whole.Claims.Count), Is.EqualTo((3, 0, 1)));
    }

    [Test]
    public void Its_chain_starts_with_its_own_file()
    {
        Here.Write("child.yaml", "extends: study.yaml");

        Assert.That(
            Workspace.ReadManifest(Here["child.yaml"]).Chain.Select(file => Path.GetFileName(file.Path)),
            Is.EqualTo(new[] { "child.yaml", "study.yaml" }));
    }
}
