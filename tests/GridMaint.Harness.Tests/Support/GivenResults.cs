using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Tests.Support;

/// <summary>Summarises a manifest with results that a test gives, so that nothing is solved.</summary>
internal static class GivenResults
{
    /// <param name="here">Holds the network, net.</param>
    /// <param name="manifest">Its text.</param>
    /// <param name="resultOf">Given a task and the index of its scenario. Null is a missing run.</param>
    public static ExperimentSummary Summarise(this Workspace here, string manifest, Func<RunTask, int, RunResult> resultOf)
    {
        here.Write("given.yaml", manifest);
        var study = Workspace.ReadManifest(here["given.yaml"]);
        var scenarios = study.Scenarios.ToList();
        var runs = RunTask.AllOf(study).ConvertAll(task => new FoundRun(task, resultOf(task, scenarios.IndexOf(task.Scenario)), "given"));
        return new(study, runs, run => new Plan(run.Task.Scenario.Network.Network.Assets.Count, run.Task.Scenario.Horizon));
    }

    /// <summary>Optimal at 100 for an exact solver, and this many percent above that for any other.</summary>
    public static RunResult Above100(this RunTask task, double gap, double seconds = 1) => task.Solver.Kind.IsExact
        ? new(RunStatus.Optimal) { Cost = 100, LowerBound = 100, Seconds = 0.002 }
        : new(RunStatus.Feasible) { Cost = 100 + gap, Seconds = seconds };
}
