using GridMaint.Commands;
using GridMaint.Experiments;
using GridMaint.Input.Manifests;
using GridMaint.Solvers;
using GridMaint.Solvers.Exact;
using MathNet.Numerics.Statistics;

namespace GridMaint.Benchmarks;

/// <summary>The exact solver beside the plain model, on one thread and to the same gap.</summary>
internal static class EngineRace
{
    private const double TimeLimit = 60;

    public static void Run()
    {
        var binding = ManifestReader.Read("paper", Host.CatalogueOf(SolverCatalog.All)).Scenarios.Where(scenario => scenario.IsBinding);
        Measure.Header($"Seconds to the gap; > marks an engine stopped at {TimeLimit} s", ["Problem", "Gap", "exact", .. PlainModel.Engines, "Fastest plain / exact"]);
        var races = binding.Select(scenario => Race($"{scenario}", scenario.Problem, gap: 1e-6)).ToList();
        var means = races[0].Select((_, column) => races.Select(race => race[column]).GeometricMean()).ToArray();
        Measure.Row(["Geometric mean", "", .. means.Select(seconds => $"{seconds:0.000}"), $"{races.Select(SpeedUp).GeometricMean():0.0}"]);
        foreach (var assets in new[] { 1000, 10_000 })
            Race($"{assets:N0} assets, HP 5", Measure.Synthetic(assets, horizon: 5), gap: 1e-4);
    }

    private static double SpeedUp(double[] seconds) => seconds[1..].Min() / seconds[0];

    private static double[] Race(string name, Problem problem, double gap)
    {
        var exact = Measure.Median(() => Measure.Solve(new ExactSolver(new() { Gap = gap }), problem), run => run.Seconds);
        var plain = PlainModel.Engines.Select(engine => Measure.Median(() => PlainModel.Solve(problem, engine, gap, TimeLimit), run => run.Seconds)).ToList();
        if (exact.Gap > gap || plain.Exists(run => run.ReachedGap && Math.Abs(run.Cost!.Value - exact.Cost) > 2 * gap * exact.Cost))
            throw new InvalidOperationException($"The solvers disagree on {name}: {exact.Cost} against {string.Join(", ", plain.Select(run => run.Cost))}.");

        double[] seconds = [exact.Seconds, .. plain.Select(run => run.Seconds)];
        Measure.Row([name, $"{gap:0.####%}", $"{exact.Seconds:0.000}", .. plain.Select(run => $"{(run.ReachedGap ? "" : "> ")}{run.Seconds:0.000}"), $"{SpeedUp(seconds):0.0}"]);
        return seconds;
    }
}
