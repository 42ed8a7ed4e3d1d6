using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

public class DeterminismTests : InWorkspace
{
    private const string Agh = "{ solver: agh, generations: 2 }";
    private const string Bps = "{ solver: bps, annealing_steps: 3 }";

    private List<string> expected;

    [SetUp]
    public void RunOnOneCore()
    {
        // Other processes run it too, so its runs are shortened in the manifest.
        Here.Study = Here.Study with { Solvers = $"[{Agh}, {Bps}, exact]" };
        Here.Run("--jobs", "1").Expect(0);
        expected = Here.Costs();
        Directory.Delete(Here["results"], recursive: true);
    }

    [Test]
    public void More_jobs_and_another_order_change_no_run()
    {
        Here.Study = Here.Study with { Solvers = $"[exact, {Bps}, {Agh}]", FecLimit = "[0.40, 0.30]" };

        Here.Run("--jobs", "4").Expect(0);

        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [TestCase("LC_ALL", "pt_BR.UTF-8")]
    [TestCase("DOTNET_EnableAVX2", "0")]
    public void Neither_the_locale_nor_the_vector_width_changes_a_run(string variable, string value)
    {
        Assert.That(Here.StartWith(variable, value, "run", "study.yaml").Finish().Expect(0).Out, Does.Contain("0.30"));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [Test]
    public void Three_shards_share_the_runs_evenly_and_report_the_same()
    {
        var counts = new List<int>();
        foreach (var shard in new[] { "3/3", "1/3", "2/3" })
        {
            Assert.That(Here.Run("--shard", shard).Expect(0).Error, Does.Contain(" 0 reused"));
            counts.Add(Here.StoreFiles.Length - counts.Sum());
        }

        Here.Report().Expect(0);

        Assert.That(counts, Is.EquivalentTo(new[] { 5, 5, 4 }));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [Test]
    public void Two_processes_on_one_folder_corrupt_nothing()
    {
        Child[] both = [Here.Start("run", "study.yaml"), Here.Start("run", "study.yaml", "--fresh")];

        Assert.That(both.Select(child => child.Finish().Expect(0).Error), Has.None.Contain("warning"));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
        Assert.That(Here.Run().Expect(0).Error, Does.Contain("14 reused"));
    }

    [Test]
    public void Every_run_has_its_own_seed() => Assert.That(expected.Select(run => run.Split(' ')[6]), Is.Unique.And.Exactly(14).Items);
}
