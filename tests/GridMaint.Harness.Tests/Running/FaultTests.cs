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
        const string Study = """
            runs: 20
            solvers: [{ solver: agh-plain, generations: 25 }]
            grids: { network: case-i, horizon: 3, fec_limit: [0.40, 0.55], interest_rate: 10% }
            figures: { draw: [] }
            """;

        // Its runs come after the first scenario's, and never end, so the kill lands before the study is done.
        const string NeverDone = """
            extends: study.yaml
            name: study
            add: { solvers: { solver: agh, generations: 1e9, stall_generations: 1e9, max_evaluations: 1e15 } }
            """;
        Here.Write("study.yaml", Study);
        Here.Write("never-done.yaml", NeverDone);
        Here.Run().Expect(0);
        var expected = Here.Costs();
        Directory.Delete(Here["results"], recursive: true);

        Dictionary<string, string>[] stores =
        [
            KillWhen("never-done.yaml", () => File.Exists(Here["results/study/run.log"])),
            KillWhen("never-done.yaml", () => Here.StoreFiles.Length >= 10),
            KillWhen("study.yaml", () => Directory.Exists(Here["results/study/plans"])),
        ];
        Here.Start("run", "study.yaml").Finish().Expect(0);

        Assert.That(stores[1], Has.Count.InRange(10, 20));
        Assert.That(stores, Is.All.SubsetOf(Here.Store()));
        Assert.That(Here.Costs(), Is.EqualTo(expected));
    }

    [Test, Platform(Exclude = "Win")]
    public void Sigterm_stops_a_long_run_keeps_what_finished_and_says_how_to_go_on()
    {
        Here.Study = Here.Study with { Solvers = "[agh, { solver: agh, label: endless, generations: 1e9, stall_generations: 1e9, max_evaluations: 1e15 }, exact]" };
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
        Here.Study = Here.Study with { FecLimit = "[0.01, 0.40]" };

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
        Here.Study = Here.Study with { Solvers = "[agh-plain, bps-plain, exact]" };
        Here.Write("results/study/store", "a file in the folder's place");

        Assert.That(Here.Run().Expect(1).Error, Does.Contain("Cannot write"));

        File.Delete(Here["results/study/store"]);
        Assert.That(Here.Run().Expect(0).Error, Does.Contain("Solved 14 runs"));
        Assert.That(Here.Run().Expect(0).Error, Does.Not.Contain("warning"));
    }

    /// <summary>Returns the store as the kill left it.</summary>
    private Dictionary<string, string> KillWhen(string manifest, Func<bool> moment)
    {
        var child = Here.Start("run", manifest).Until(moment);
        child.Process.Kill();
        child.Finish();
        return Here.Store();
    }

    private void Use(SolverKind solver)
    {
        Here.Solvers = [.. SolverCatalog.All, solver];
        Here.Study = Here.Study with { Solvers = $"[agh, {solver.Name}, exact]" };
    }
}
