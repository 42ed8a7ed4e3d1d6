using GridMaint.Solvers.Exact;
using MathNet.Numerics.Statistics;

namespace GridMaint.Benchmarks;

/// <summary>The exact solver beside general engines over five years, on one thread and to the same gap.</summary>
internal static class EngineRace
{
    private const int Horizon = 5;
    private const double Gap = 1e-4;
    private const double Cap = 3;

    private static readonly double?[] Slacks = [null, 0.05, 0.25, 0.5];
    private static readonly string[] Engines = [.. PlainModel.Engines, CappedEngine.Flow];

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("gridmaint-").FullName;
        string[] columns = ["Network", "Limit", "exact", "Fastest engine", "Its seconds", "Ratio", "Proof", "Its gap"];
        Measure.Header($"Processor seconds to a gap of {Gap:0.##%}, and to a proof with defaults", columns);
        var paper = RaceAll(RaceNetworks.Paper);
        var seeded = RaceAll(RaceNetworks.Seeded);
        var real = RaceAll(RaceNetworks.Real(folder));
        Directory.Delete(folder, recursive: true);

        columns = ["Problems", "Count", "exact", "Fastest engine", "Ratio", "Lowest", "Highest", "All stopped"];
        Measure.Header("Geometric means, and the range of the ratio", [.. columns, "Longest proof"]);
        Summarise("The paper's networks", paper);
        Summarise("Seeded", seeded);
        Summarise("The paper's and seeded", [.. paper, .. seeded]);
        foreach (var network in real.GroupBy(race => race.Case.Name))
            Summarise(network.Key, [.. network]);
        Summarise("Real", real);
    }

    private static List<Race> RaceAll(string[] networks) =>
        [.. from network in networks from slack in Slacks select RaceOne(new(network, Horizon) { Slack = slack })];

    /// <summary>Throws if the exact solver misses the gap, or an engine disagrees on the cost.</summary>
    private static Race RaceOne(RaceCase raceCase)
    {
        var problem = raceCase.Load();
        var exact = Measure.SolveExactly(problem, Gap);
        var proof = Measure.SolveExactly(problem, new ExactOptions());
        if (exact.Gap > Gap)
            throw new InvalidOperationException($"{raceCase} ended at a gap of {exact.Gap}.");

        // Only the fastest counts, so each engine is stopped at the best time so far.
        var race = new Race(raceCase, exact.Seconds, proof.Seconds, Engine: null, EngineSeconds: Cap);
        foreach (var engine in Engines)
        {
            var result = CappedEngine.Solve(raceCase, engine, Gap, race.EngineSeconds);
            if (!result.ReachedGap)
                continue;
            if (Math.Abs(result.Cost!.Value - exact.Cost) > 2 * Gap * exact.Cost)
                throw new InvalidOperationException($"{raceCase}: {exact.Cost}, but {engine} has {result.Cost}.");
            race = race with { Engine = engine, EngineSeconds = result.Seconds };
        }

        string[] engineCells = [race.Engine ?? "all stopped", $"{race.EngineSeconds:0.000}", $"{race.Ratio:0}"];
        string[] proofCells = [$"{proof.Seconds:0.000}", proof.Solution.IsOptimal ? "optimal" : $"{proof.Gap:0.0000%}"];
        Measure.Row([raceCase.Name, raceCase.Limit, $"{exact.Seconds:0.0000}", .. engineCells, .. proofCells]);
        return race;
    }

    private static void Summarise(string name, List<Race> races)
    {
        if (races.Count == 0)
            return;
        var ratios = races.ConvertAll(race => race.Ratio);
        Measure.Row(
            name,
            $"{races.Count}",
            $"{races.Select(race => race.ExactSeconds).GeometricMean():0.0000}",
            $"{races.Select(race => race.EngineSeconds).GeometricMean():0.000}",
            $"{ratios.GeometricMean():0}",
            $"{ratios.Min():0.0}",
            $"{ratios.Max():0}",
            $"{races.Count(race => race.Engine is null)}",
            $"{races.Max(race => race.ProofSeconds):0.000}");
    }

    /// <summary>With no engine, all were stopped at the cap, which then counts as their time.</summary>
    private sealed record Race(
        RaceCase Case, double ExactSeconds, double ProofSeconds, string? Engine, double EngineSeconds)
    {
        public double Ratio => EngineSeconds / ExactSeconds;
    }
}
