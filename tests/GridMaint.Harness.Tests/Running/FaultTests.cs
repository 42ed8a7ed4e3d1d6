using GridMaint.Experiments.Solvers;
using GridMaint.Files;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

public class FaultTests : InWorkspace
{
    [Test]
    public void A_process_killed_at_several_points_resumes_to_the_same_costs_and_repeats_no_run()
    {
        Here.Edit("study.yaml", "runs: 3", "runs: 20");
        Here.Edit("study.yaml", "agh, bps", "{ solver: agh-plain, generations: 25 }, { solver: bps-plain, annealing_steps: 10 }");
        Here.Edit("study.yaml", "network: net", $"network: '{Workspace.Bundled("experiments/networks/case-i")}'");
        Here.Edit("study.yaml", "0.30, 0.40", "0.40, 0.55");
        Here.Run().Expect(0);
        var expected = Here.Costs();
        Directory.Delete(Here["results"], recursive: true);
        Func<bool>[] moments =
        [
            () => File.Exists(Here["results/study/run.log"]),
            () => Here.StoreFiles.Length >= 25,
            () => Directory.Exists(Here["results/study/plans"]),
        ];
        List<Dictionary<string, string>> stores = [];

        foreach (var moment in moments)
        {
            var child = Here.Start("run", "study.yaml").Until(moment);
            child.Process.Kill();
            child.Finish();
            stores.Add(Here.Store());
        }

        Here.Start("run", "study.yaml").Finish().Expect(0);
        Assert.That(stores.Select(store => store.Count), Has.Some.InRange(1, 81), "No kill came while it was solving.");
        Assert.That(stores, Is.All.SubsetOf(Here.Store()));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [Test, Platform(Exclude = "Win")]
    public void Sigterm_stops_a_long_run_keeps_what_finished_and_says_how_to_go_on()
    {
        Here.Edit("study.yaml", "bps", "{ solver: agh, label: endless, generations: 1e9, stall_generations: 1e9, max_evaluations: 1e15 }");
        var child = Here.Start("run", "study.yaml", "--jobs", "1").Until(() => Here.StoreFiles.Length == 3);

        Child.RunOrSkip("sh", "-c", $"kill -TERM {child.Process.Id}");

        Assert.That(child.Finish().Expect(130).Error, Does.Contain("Run the same command to go on"));
        Assert.That(Here.StoreFiles, Has.Length.EqualTo(3));
    }

    [Test]
    public void A_solver_that_throws_fails_only_its_own_run_which_is_retried()
    {
        var throwsLeft = 1;
        Use(ScriptedSolver.Named("flaky", (problem, random) =>
            problem.FecLimit == 0.4 && throwsLeft-- > 0 ? throw new InvalidOperationException("out of luck") : ScriptedSolver.Wasteful(problem, random)));

        Assert.That(Here.Run("--jobs", "1").Expect(1).Error, Does.Contain("flaky run 1 on net, HP 3, FEC 0.40, 10% failed: out of luck"));
        Assert.That(Here.Rows("runs.csv").Select(run => run["status"]), Has.One.EqualTo("failed").And.Exactly(13).AnyOf("feasible", "optimal"));
        Assert.That(Here.Read("results/study/run.log"), Does.Contain("InvalidOperationException"));
        Assert.That(Here.Run().Expect(0).Error, Does.Contain("13 reused from the store, 1 to solve"));
    }

    [Test]
    public void A_plan_over_the_limit_is_a_failed_run_whatever_its_solver_claims()
    {
        Use(ScriptedSolver.Named("idle", (problem, _) => new Solution(new Plan(problem.Network.Assets.Count, problem.Horizon)) { IsOptimal = true }));

        Assert.That(Here.Run().Expect(1).Error, Does.Contain("over the limit of 0.3"));
        Assert.That(Here.Rows("runs.csv").Where(run => run["solver"] == "idle").Select(run => run["status"]), Has.Exactly(6).EqualTo("failed"));
    }

    [Test]
    public void An_unreachable_limit_is_an_infeasible_row_and_the_others_go_on()
    {
        Here.Edit("study.yaml", "0.30", "0.01");

        Assert.That(Here.Run().Expect(0).Error, Does.Match(@"warning: .* the lowest reachable FEC is 0\.\d+"));
        Assert.That(Here.Rows("table.csv").Select(row => row["status"]), Is.EqualTo(new[] { "infeasible", "optimal" }));
    }

    [Test]
    public void An_output_that_cannot_be_replaced_stays_whole_and_the_others_are_written()
    {
        Here.Write("results/study/table.csv", "open in Excel");
        new FileInfo(Here["results/study/table.csv"]).IsReadOnly = true;

        Assert.That(Here.Run().Expect(1).Error, Does.Contain("table.csv: it is read-only"));
        Assert.That(Here.Read("results/study/table.csv"), Is.EqualTo("open in Excel"));
        Assert.That(Here["results/study/report.html"], Does.Exist);
    }

    [Test]
    public void A_disk_that_fills_during_a_write_leaves_the_old_file_and_no_litter()
    {
        Here.Write("out/table.csv", "old");

        Assert.That(
            () => AtomicFile.Write(Here["out/table.csv"], stream =>
            {
                stream.Write("ne"u8);
                throw new IOException("No space left on device");
            }),
            Throws.TypeOf<OutputException>().With.Message.Contains("No space left"));
        Assert.That(Directory.GetFiles(Here["out"]).Select(File.ReadAllText), Is.EqualTo(new[] { "old" }));
    }

    [Test]
    public void A_store_that_cannot_be_written_stops_the_run_and_the_next_one_repairs()
    {
        Here.Edit("study.yaml", "agh, bps", "agh-plain, bps-plain");
        Here.Write("results/study/store", "a file in the folder's place");

        Assert.That(Here.Run().Expect(1).Error, Does.Contain("Cannot write"));

        File.Delete(Here["results/study/store"]);
        Assert.That(Here.Run().Expect(0).Error, Does.Contain("Solved 14 runs"));
        Assert.That(Here.Run().Expect(0).Error, Does.Not.Contain("warning"));
    }

    private void Use(SolverKind solver)
    {
        Here.Solvers = [.. SolverCatalog.All, solver];
        Here.Edit("study.yaml", "bps", solver.Name);
    }
}
