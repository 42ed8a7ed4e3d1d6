using System.Diagnostics;
using GridMaint.Commands;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Running;
using GridMaint.Running.Store;

namespace GridMaint.Benchmarks;

/// <summary>How long the shipped study takes, and how closely its restarted runs keep to their limit.</summary>
internal static class EqualTime
{
    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("gridmaint-").FullName;
        var clock = Stopwatch.StartNew();
        using var process = Measure.Start("gridmaint.dll", ["run", "equal-time", "--out", folder]);
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;

        var manifest = ManifestReader.Read("equal-time", Host.CatalogueOf(SolverCatalog.All));
        var store = new RunStore(Path.Combine(folder, "results", "equal-time", "store"));
        var restarted = RunTask.AllOf(manifest).Where(task => task.Solver.Restarts);
        var shares = restarted.Select(task => store.Find(task).Result!.Seconds / task.Solver.Options.TimeLimit!.Value).ToList();
        Measure.Header("The study equal-time", "Seconds", "Restarted runs", "Least share of the limit", "Greatest");
        Measure.Row($"{seconds:0.0}", $"{shares.Count}", $"{shares.Min():0.000}", $"{shares.Max():0.000}");
        Directory.Delete(folder, recursive: true);
    }
}
