using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

[Platform(Exclude = "Win")]
public class SlurmTests
{
    private const string AwkwardFolder = "gridmaint it's \"50%j\" $(exit) `x` ";

    [Test]
    public void A_job_array_and_its_report_job_give_the_costs_of_one_run()
    {
        RequireOneNodeSlurm();
        using Workspace cluster = new(AwkwardFolder), alone = new();
        alone.Run().Expect(0);

        cluster.Start(
            "slurm", "study.yaml", "--shards", "3", "--wait", "--", "--time=5", "--quiet", "--wait", "--array=1-3%2", "--export=NONE").Finish().Expect(0);

        Assert.That(cluster.Costs(), Is.EqualTo(alone.Costs()));
        Assert.That(Directory.GetFiles(cluster["results/study/slurm"], "*.log"), Has.Length.EqualTo(4));
    }

    [Test]
    public void Waiting_for_a_report_job_that_is_cancelled_while_pending_is_a_failure()
    {
        RequireOneNodeSlurm();
        using var here = new Workspace();
        var name = $"held-{Guid.NewGuid():N}";
        here.Write("results/study/report.html", "an older report");
        var waiting = here.Start("slurm", "study.yaml", "--shards", "2", "--wait", "--", "--hold", $"--job-name={name}")
            .Until(() => Child.RunOrSkip("squeue", "--noheader", $"--name={name}").Out.Trim().Split('\n').Length == 2);

        Child.RunOrSkip("scancel", $"--name={name}").Expect(0);

        Assert.That(waiting.Finish().Expect(1).Out, Does.Not.Contain("report.html"));
    }

    [TestCase("-Q", "", "")]
    [TestCase("--qui -W --time=5", "'--time=5'", "'--time=5'")]
    [TestCase("--array 1-2%1 -p long", "'-p' 'long' '--array' '1-2%1'", "'-p' 'long'")]
    [TestCase("-vQa1-2%1 --wait-all-nodes=1", "'-v' '--wait-all-nodes=1' '-a1-2%1'", "'-v' '--wait-all-nodes=1'")]
    public void Each_job_gets_only_the_options_that_suit_it(string options, string array, string report)
    {
        using var here = new Workspace();

        var printed = here.Cli(["slurm", here["study.yaml"], "--shards", "2", "--dry-run", "--", .. options.Split(' ')]).Expect(0).Out;

        var commands = printed.Split('\n').Where(line => line.StartsWith("sbatch", StringComparison.Ordinal)).ToList();
        Assert.That(commands[0], Does.EndWith($"'--array=1-2' {array}".Trim() + " <<'END_OF_SCRIPT'"));
        Assert.That(commands[1], Does.Contain($"report-%j.log' {report}".Trim() + " '--dependency"));
        Assert.That(commands[1].Contains("'--wait'"), Is.EqualTo(options.Contains("-W")));
    }

    [Test]
    public void A_job_finds_the_runtime_with_an_empty_environment()
    {
        using var here = new Workspace();

        var printed = here.Cli("slurm", here["study.yaml"], "--shards", "2", "--dry-run").Expect(0).Out;

        var roots = printed.Split('\n').Where(line => line.StartsWith("export DOTNET_ROOT=", StringComparison.Ordinal));
        Assert.That(roots.Select(line => Path.Combine(line.Split('\'')[1], "dotnet")), Has.Exactly(2).Matches<string>(File.Exists));
    }

    [Test]
    public void What_a_dry_run_prints_works_in_a_shell_whatever_the_path()
    {
        using var here = new Workspace(AwkwardFolder);
        var printed = here.Start("slurm", "study.yaml", "--shards", "2", "--dry-run", "--", "--partition=long one").Finish().Expect(0).Out;
        Assert.That(here["results"], Does.Not.Exist);
        Assert.That(printed, Does.Contain("'--array=1-2' '--partition=long one'").And.Contain("--dependency=afterany:").And.Contain("50%%j"));
        const string Sbatch = """
            sbatch() {
              script=$(cat)
              case "$*" in *--array*) tasks="1 2" ;; *) tasks=0 ;; esac
              for task in $tasks; do SLURM_ARRAY_TASK_ID=$task sh -c "$script"; done
            }
            """;

        Child.RunOrSkip("sh", "-ec", $"{Sbatch}\n{printed}").Expect(0);

        Assert.That(here.Rows("runs.csv"), Has.Count.EqualTo(14));
    }

    [TestCase("--dryrun", "not an option of 'gridmaint slurm'")]
    [TestCase("-- --test-only", "would not run the jobs")]
    public void What_is_not_for_our_jobs_is_not_handed_to_sbatch(string words, string cause)
    {
        using var here = new Workspace();

        var outcome = here.Cli(["slurm", here["study.yaml"], "--out", here.Root, "--shards", "2", .. words.Split(' ')]);

        Assert.That(outcome.Expect(2).Error, Does.Contain(cause));
    }

    // A real cluster's nodes would not see this machine's temporary folder.
    private static void RequireOneNodeSlurm()
    {
        if (Child.RunOrSkip("sinfo", "--noheader", "--format=%n").Out.Trim() != Environment.MachineName)
            Assert.Ignore("There is no one-node Slurm on this machine.");
    }
}
