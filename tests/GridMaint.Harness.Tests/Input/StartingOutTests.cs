using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class StartingOutTests : InWorkspace
{
    [Test, NonParallelizable]
    public void What_new_writes_runs_as_it_is_with_figures()
    {
        Here.CliInside("new", "d'água 1").Expect(0);

        Here.CliInside("run", "d'água 1.yaml").Expect(0);

        Assert.That(Here.Rows("table.csv", "d'água 1").Select(row => row["status"]), Is.EqualTo(new[] { "optimal", "optimal", "optimal" }));
        Assert.That(Directory.GetFiles(Here["plots/d'água 1"], "boxplot-*.png"), Has.Length.EqualTo(3));
        static IEnumerable<SolverOptions> Settings(string manifest) => Workspace.ReadManifest(manifest).Solvers.Select(solver => solver.Options);
        Assert.That(Settings(Here["d'água 1.yaml"]), Is.EqualTo(Settings("paper")));
    }

    [TestCase("study", "already exists")]
    [TestCase("../study", "cannot be a folder")]
    [NonParallelizable]
    public void New_never_overwrites_or_leaves_the_folder(string name, string cause)
    {
        Assert.That(Here.CliInside("new", name).Expect(2).Error, Does.Contain(cause));
        Assert.That(Here.Read("study.yaml"), Is.EqualTo(Here.Study.ToString()));
        Assert.That(Here["networks"], Does.Not.Exist);
    }

    [Test]
    public void Validate_gives_the_counts_and_the_limits_worth_trying()
    {
        var output = Here.Cli("validate", Workspace.Bundled("experiments/paper.yaml")).Expect(0).Out;

        Assert.That(output, Does.Contain("18 scenarios, 3 solvers, 198 runs").And.Match(@"horizon 3: try limits from 0\.717[78]\d+ .* to 1\.79[23]"));
    }
}
