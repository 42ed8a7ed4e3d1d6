using GridMaint.Commands;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Solvers;
using GridMaint.Solvers.Exact;
using MathNet.Numerics.Statistics;

namespace GridMaint.Benchmarks;

/// <summary>The exact solver beside the plain model, on one thread and to the same gap.</summary>
internal static class EngineRace
{
    private const double FeederGap = 1e-4;
    private const double FeederCap = 3;
    private const double PaperCap = 60;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("gridmaint-").FullName;
        var realCases = RaceCases.Real(folder);
        var real = RaceFeeders("Real networks", realCases);
        Directory.Delete(folder, recursive: true);
        var shaped = RaceFeeders("Real-shaped networks", RaceCases.Shaped());
        var paper = RacePaper();

        string[] columns = ["Problems", "Count", "exact", .. PlainModel.Engines, "Fastest plain / exact", "At least"];
        Measure.Header("Geometric means", columns);
        foreach (var network in realCases.Zip(real).GroupBy(pair => pair.First.Network, pair => pair.Second))
            Summarise(Path.GetFileName(network.Key), [.. network]);
        Summarise("Real", real);
        Summarise("Real-shaped", shaped);
        Summarise("Real and real-shaped", [.. real, .. shaped]);
        Summarise("The paper's binding rows", paper);
    }

    private static List<Race> RaceFeeders(string title, List<RaceCase> cases)
    {
        string[] columns = ["Network", "Assets", "Limit", .. Race.Columns, "Default: seconds", "Default: gap"];
        Measure.Header($"{title}: seconds to a gap of {FeederGap:0.##%}; > marks an engine stopped", columns);
        return cases.ConvertAll(RaceFeeder);
    }

    private static Race RaceFeeder(RaceCase feeder)
    {
        var problem = feeder.Load();
        var race = Race.Of(problem, FeederGap, engine => CappedEngine.Solve(feeder, engine, FeederGap, FeederCap));
        var byDefault = Measure.Solve(new ExactSolver(), problem);
        var gap = byDefault.Solution.IsOptimal ? "optimal" : $"{byDefault.Gap:0.00000%}";
        string[] name = [Path.GetFileName(feeder.Network), $"{problem.AssetCount:N0}", feeder.Limit];
        Measure.Row([.. name, .. race.Cells, $"{byDefault.Seconds:0.000}", gap]);
        return race;
    }

    private static List<Race> RacePaper()
    {
        const double Gap = Solution.OptimalityTolerance;
        Measure.Header("The paper's binding rows: seconds to the optimum", ["Row", .. Race.Columns]);
        var manifest = ManifestReader.Read("paper", Host.CatalogueOf(SolverCatalog.All));
        List<Race> races = [];
        foreach (var scenario in manifest.Scenarios.Where(scenario => scenario.IsBinding))
        {
            PlainResult Solve(string engine) =>
                Measure.Median(() => PlainModel.Solve(scenario.Problem, engine, Gap, PaperCap), run => run.Seconds);

            var race = Race.Of(scenario.Problem, Gap, Solve);
            Measure.Row([$"{scenario}", .. race.Cells]);
            races.Add(race);
        }

        return races;
    }

    private static void Summarise(string name, List<Race> races)
    {
        if (races.Count == 0)
            return;
        var exact = races.Select(race => race.Exact).GeometricMean();
        var plain = PlainModel.Engines.Select((_, index) => races.Select(race => race.Plain[index].Seconds));
        var speedUps = races.ConvertAll(race => race.SpeedUp);
        string[] means = [$"{exact:0.0000}", .. plain.Select(seconds => $"{seconds.GeometricMean():0.000}")];
        Measure.Row([name, $"{races.Count}", .. means, $"{speedUps.GeometricMean():0}", $"{speedUps.Min():0.0}"]);
    }

    /// <summary>The exact solver's seconds, and each plain engine's result.</summary>
    private sealed record Race(double Exact, PlainResult[] Plain)
    {
        public static string[] Columns => ["exact", .. PlainModel.Engines, "Fastest plain / exact"];

        public double SpeedUp => Plain.Min(run => run.Seconds) / Exact;

        public string[] Cells => [$"{Exact:0.0000}", .. Plain.Select(Spell), $"{SpeedUp:0.0}"];

        /// <summary>Throws if the exact solver misses the gap, or an engine disagrees on the cost.</summary>
        public static Race Of(Problem problem, double gap, Func<string, PlainResult> solvePlain)
        {
            var exact = Measure.SolveExactly(problem, gap);
            var plain = Array.ConvertAll(PlainModel.Engines, engine => solvePlain(engine));
            var costs = plain.Where(run => run.ReachedGap).Select(run => run.Cost!.Value).ToList();
            if (exact.Gap > gap || costs.Exists(cost => Math.Abs(cost - exact.Cost) > 2 * gap * exact.Cost))
                throw new InvalidOperationException($"{exact.Cost} against {string.Join(", ", costs)}.");
            return new Race(exact.Seconds, plain);
        }

        private static string Spell(PlainResult run) => run.ReachedGap ? $"{run.Seconds:0.000}" : $"> {run.Seconds:0}";
    }
}
