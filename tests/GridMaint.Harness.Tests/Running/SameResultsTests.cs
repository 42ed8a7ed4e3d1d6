using GridMaint.Experiments.Solvers;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Tests.Support;
using Serilog.Core;

namespace GridMaint.Tests.Running;

/// <summary>Holds <see cref="SameResults"/> to the runs that the releases stored in Fixtures/released/VERSION-solvers.</summary>
public class SameResultsTests
{
    private static readonly string[] Releases = Directory.GetDirectories(Workspace.Bundled("Fixtures/released"), "*-solvers");

    private static IEnumerable<string> Solvers => SameResults.Hashes.Keys;

    [Test]
    public void Each_line_ends_in_todays_hash()
    {
        var stale = SolverCatalog.All.Where(kind => SameResults.Hashes.TryGetValue(kind.Name, out var hashes) && hashes[^1] != kind.Implementation);
        string LineOf(SolverKind kind)
        {
            var released = SameResults.Hashes[kind.Name].Where(hash => Releases.Any(release => HasRunsBy(hash, release)));
            return $"""["{kind.Name}"] = ["{string.Join("\", \"", released.Append(kind.Implementation))}"],""";
        }

        const string Advice = "A solver's code has changed. If its results have not, put its line into harness/Running/Store/SameResults.cs. "
            + "If they have, keep only the last hash of that line.";
        Assert.That(stale.Any(), Is.False, string.Join('\n', stale.Select(LineOf).Prepend(Advice)));
    }

    [TestCaseSource(nameof(Solvers))]
    public void Todays_code_repeats_the_stored_runs_of_each_version_on_its_line(string solver)
    {
        var hashes = SameResults.Hashes[solver];
        var repeated = new HashSet<string>();
        foreach (var release in Releases)
        {
            var store = new RunStore(Path.Combine(release, "results/study/store"));
            var tasks = RunTask.AllOf(Workspace.ReadManifest(Path.Combine(release, "study.yaml"))).Where(task => task.Solver.Kind.Name == solver);
            foreach (var stored in tasks.Select(store.FindFromAnyVersion).Where(run => hashes.Contains(run.Implementation)))
            {
                var task = stored.Task;
                var today = new RunExecutor(task.Scenario.Problem, task.Solver, Logger.None).Execute(task.Seed, null, CancellationToken.None);

                IsSame(today, new RunOutcome(stored.Result, store.PlanOf(stored)), $"{task} differs from the run of {stored.Implementation}.");
                repeated.Add(stored.Implementation);
            }
        }

        Assert.That(hashes[..^1], Is.SubsetOf(repeated), "No stored run shows that this version has the same results.");
    }

    [TestCase("v1.2-solvers")]
    [TestCase("v1.3-solvers")]
    [TestCase("v1.4-solvers")]
    [TestCase("v1.5-solvers")]
    public void An_update_solves_none_of_a_releases_runs_again_and_warns_of_none(string release)
    {
        using var here = new Workspace();
        here.Unpack($"released/{release}");

        Assert.That(here.Report().Expect(0).Error, Does.Not.Contain("warning"));
        Assert.That(here.Run("--shard", "1/1").Expect(0).Error, Does.Contain(" 0 to solve").And.Not.Contain("warning"));
    }

    private static bool HasRunsBy(string hash, string release) => Directory.EnumerateFiles(release, $"*-{hash}.json", SearchOption.AllDirectories).Any();

    private static void IsSame(RunOutcome today, RunOutcome stored, string message)
    {
        static double[] Figures(RunResult run) =>
            [run.Cost ?? 0, run.LowerBound ?? 0, .. run.FecPrices, .. run.Phases.Select(phase => phase.Cost), .. run.Trace.Select(point => point.Cost)];

        Assert.That(PlanBytes.Pack(today.Plan), Is.EqualTo(PlanBytes.Pack(stored.Plan)), message);
        Assert.That((today.Result.Status, today.Result.Evaluations), Is.EqualTo((stored.Result.Status, stored.Result.Evaluations)), message);
        Assert.That(Figures(today.Result), Is.EqualTo(Figures(stored.Result)).Within(1e-9), message);
    }
}
