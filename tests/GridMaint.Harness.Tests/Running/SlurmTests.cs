namespace GridMaint.Tests;

[Platform(Exclude = "Win")]
public class SlurmTests
{
    private const string AwkwardFolder = "gridmaint it's \"50%j\" $(exit) `x` ";

    [Test]
    public void A_job_array_and_its_report_job_give_the_costs_of_one_run()
    {
        // A real cluster's nodes would not see this machine's temporary folder.
        if (Child.RunOrSkip("sinfo", "--noheader", "--format=%n").Out.Trim() != Environment.MachineName)
            Assert.Ignore("There is no one-node Slurm on this machine.");
        using Workspace cluster = new(AwkwardFolder), alone = new();
        alone.Run().Expect(0);

        cluster.Start("slurm", "study.yaml", "--shards", "3", "--wait", "--", "--time=5").Finish().Expect(0);

        Assert.That(cluster.Costs(), Is.EqualTo(alone.Costs()));
        Assert.That(Directory.GetFiles(cluster["results/study/slurm"], "*.log"), Has.Length.EqualTo(4));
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

    [Test]
    public void A_misspelt_flag_is_not_handed_to_sbatch()
    {
        using var here = new Workspace();

        Assert.That(here.Cli("slurm", here["study.yaml"], "--out", here.Root, "--shards", "2", "--dryrun").Expect(2).Error, Does.Contain("not an option of 'gridmaint slurm'"));
    }
}
