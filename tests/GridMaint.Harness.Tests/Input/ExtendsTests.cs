using GridMaint.Running;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class ExtendsTests : InWorkspace
{
    [Test]
    public void Keys_replace_the_bases_and_add_appends_to_its_lists()
    {
        Here.Write("sub/child.yaml", """
            extends: ../study
            runs: 7
            add:
              solvers: { solver: agh, label: more }
              grids: [{ network: ../net, horizon: 2, fec_limit: 0.5, interest_rate: 0 }]
            """);

        var child = Workspace.ReadManifest(Here["sub/child.yaml"]);

        Assert.That(child.Runs, Is.EqualTo(7));
        Assert.That(child.Solvers.Select(solver => solver.Label), Is.EqualTo(new[] { "agh", "bps", "exact", "more" }));
        Assert.That(child.Scenarios.Select(scenario => scenario.Problem.FecLimit), Is.EqualTo(new[] { 0.3, 0.4, 0.5 }));
    }

    [Test]
    public void A_child_has_its_own_name_and_the_runs_of_its_base()
    {
        Here.Study = Here.Study with { Solvers = "[{ solver: agh-plain, generations: 1 }, exact]", OtherKeys = "name: study" };
        Here.Write("child.yaml", "extends: study.yaml");

        Here.Run().Expect(0);
        Here.Cli("run", Here["child.yaml"], "--out", Here.Root).Expect(0);

        Assert.That(Here.Costs("child"), Is.EqualTo(Here.Costs()));
    }

    [Test]
    public void Listed_seeds_take_the_place_of_an_inherited_seed_and_runs()
    {
        Here.Write("child.yaml", "extends: paper\nseeds: [4, 5]");

        Assert.That(Workspace.ReadManifest(Here["child.yaml"]).Runs, Is.EqualTo(2));
    }

    [Test]
    public void Exclude_drops_inherited_rows_and_what_named_them_without_complaint()
    {
        Here.Write("child.yaml", "extends: paper\nexclude: [{ network: case-ii, fec_limit: [0.72, 1.00] }, { horizon: 5 }]");

        var child = Workspace.ReadManifest(Here["child.yaml"]);

        Assert.That(child.Scenarios.Select(row => row.Problem.FecLimit).Distinct(), Is.EqualTo(new[] { 0.4, 0.55, 0.95, 1.82 }));
        Assert.That((child.Scenarios.Count, child.Figures.Highlight.Count, child.Warnings.Count), Is.EqualTo((8, 1, 0)));
    }

    [Test]
    public void Null_removes_an_inherited_key()
    {
        Here.Write("child.yaml", "extends: paper\npublished: null\nseed: ~\nlanguage: null\nadd: { figures: { highlight: null } }");

        var child = Workspace.ReadManifest(Here["child.yaml"]);

        Assert.That((child.Published, child.Seed, child.Figures.Highlight.Count), Is.EqualTo(((object)null, 0, 0)));
        Assert.That(child.Warnings, Has.One.Items.And.All.Contain("no inherited 'language'"));
    }

    [Test]
    public void An_error_points_into_the_file_that_holds_it()
    {
        Here.Study = Here.Study with { Horizon = "300" };
        Here.Write("child.yaml", "extends: study\nadd:\n  solvers: [bsp]");

        var errors = Here.Cli("validate", Here["child.yaml"]).Expect(2).Error;

        Assert.That(errors, Does.Contain("study.yaml:6: error").And.Contain("child.yaml:3: error"));
    }

    [TestCase("extends: other", "other.yaml:1: error: The manifests form a cycle")]
    [TestCase("extends: child", "child.yaml:1: error: The manifests form a cycle")]
    [TestCase("extends: study\nexclude: { horizon: 3 }", "child.yaml:2: error: Every scenario is excluded")]
    [TestCase("extends: study\nexclude: { horizon: 4 }", "child.yaml:2: error: No scenario of the grids matches")]
    [TestCase("extends: paper\npublished:", "child.yaml:2: error: The value of published is empty")]
    [TestCase("extends: study\nsolvers: null", "The key 'solvers' is missing")]
    [TestCase("extends: papr", "Did you mean 'paper'?")]
    [TestCase("extends: study\nadd: { runs: 3 }", "child.yaml:2: error: The key 'runs' is unknown in the add")]
    [TestCase("add: { solvers: bps }", "child.yaml:1: error: There is nothing to add to")]
    public void A_broken_chain_is_refused(string child, string message)
    {
        Here.Write("child.yaml", child);
        Here.Write("other.yaml", "extends: child");

        Assert.That(Here.Cli("validate", Here["child.yaml"]).Expect(2).Error, Does.Contain(message));
    }

    [Test, NonParallelizable]
    public void Claims_about_replaced_grids_are_left_out_with_a_warning_and_a_copy_still_reads()
    {
        Here.Write("child.yaml", "extends: paper\ngrids: { network: case-i, horizon: 3, fec_limit: 0.40, interest_rate: 10% }");

        var child = Workspace.ReadManifest(Here["child.yaml"]);
        Here.CliInside("new", "copy", "--from", "child.yaml").Expect(0);

        Assert.That(child.Claims.Select(claim => claim.Text.English), Has.One.Items.And.All.Contain("tight"));
        Assert.That(child.Warnings, Has.One.Match("(the claim .*){3}"));
        Assert.That(Workspace.ReadManifest(Here["copy.yaml"]).Claims, Has.One.Items);
    }

    [Test, NonParallelizable]
    public void A_local_file_that_hides_a_shipped_manifest_is_announced_and_may_extend_it()
    {
        Here.Write("paper.yaml", "extends: paper\nruns: 1");

        var outcome = Here.CliInside("validate", "paper").Expect(0);

        Assert.That(outcome.Error, Does.Contain("hides the shipped manifest 'paper'"));
        Assert.That(outcome.Out, Does.Contain("18 scenarios, 3 solvers, 54 runs"));
        Assert.That(Here.CliInside("validate", "paper.yaml").Expect(0).Error, Is.Empty);
    }

    [Test]
    public void A_misspelt_shipped_name_gets_a_suggestion()
    {
        Assert.That(Here.Cli("run", "papr").Expect(2).Error, Does.Contain("Did you mean 'paper'?"));
        Assert.That(Here.Cli("evaluate", "caze-ii", "--horizon", "1", "--interest-rate", "0").Expect(2).Error, Does.Contain("'case-ii'"));
    }

    [Test]
    public void A_shipped_network_works_by_name() => Assert.That(
        Here.Cli("solve", "case-i", "--horizon", "3", "--fec-limit", "0.95", "--interest-rate", "10%").Expect(0).Out,
        Does.Contain("7.2746"));

    [TestCase("paper")]
    [TestCase("readings")]
    [TestCase("generalise")]
    [TestCase("greedy")]
    [NonParallelizable]
    public void A_copy_stands_alone_and_has_the_runs_of_its_original(string shipped)
    {
        static IEnumerable<string> Runs(Experiments.Manifest manifest) =>
            RunTask.AllOf(manifest).Select(task => $"{task} {task.Key} {task.Solver.Implementation}");

        var hint = Here.CliInside("new", "d'água", "--from", shipped).Expect(0).Out;

        var (copy, original) = (Workspace.ReadManifest(Here["d'água.yaml"]), Workspace.ReadManifest(shipped));
        var files = copy.DataFiles;
        Assert.That(Runs(copy).SequenceEqual(Runs(original)));
        Assert.That(copy.Claims.Select(claim => claim.Text), Is.EqualTo(original.Claims.Select(claim => claim.Text)));
        Assert.That(hint.Contains("--allow-programs"), Is.EqualTo(shipped == "greedy"));
        Assert.That(copy.Bases, Is.Empty);
        Assert.That(files.Select(file => file.Path), Is.All.StartsWith(Here.Root));
    }

    [Test, NonParallelizable]
    public void A_copy_overwrites_nothing()
    {
        Here.Write("greedy.py", "mine");

        Assert.That(Here.CliInside("new", "copy", "--from", "greedy").Expect(2).Error, Does.Contain("greedy.py: error: It already exists"));
        Assert.That(Here.Read("greedy.py"), Is.EqualTo("mine"));
        Assert.That(Here["copy.yaml"], Does.Not.Exist);
    }
}
