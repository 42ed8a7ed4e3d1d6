using GridMaint.Solvers;
using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Search;
using MathNet.Numerics.Statistics;

namespace GridMaint.Benchmarks;

/// <summary>The exact solver's defaults over 10 to 30 years, beside HiGHS on the flow model for as long.</summary>
internal static class LongHorizons
{
    private static readonly int[] Horizons = [10, 20, 30];
    private static readonly double[] TimesToday = [1, 1.25];

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("gridmaint-").FullName;
        string[] networks = [.. RaceNetworks.Paper, .. RaceNetworks.Real(folder)];
        string[] columns = ["Network", "Years", "Limit", "Seconds", "Work", "Gap", "HiGHS: gap"];
        Measure.Header("Defaults over long horizons, and HiGHS with the same processor time", columns);
        List<Race> races =
        [
            .. from network in networks
               from horizon in Horizons
               from multiple in TimesToday
               select RaceOne(new RaceCase(network, horizon) { TimesToday = multiple }),
        ];
        Directory.Delete(folder, recursive: true);

        columns = ["Problems", "Count", "Optimal", "Widest gap", "Most seconds", "No wider than HiGHS's"];
        Measure.Header("Summary", [.. columns, "HiGHS has no plan"]);
        foreach (var horizon in races.GroupBy(race => race.Case.Horizon))
            Summarise($"{horizon.Key} years", [.. horizon]);
        foreach (var network in races.GroupBy(race => race.Case.Name))
            Summarise(network.Key, [.. network]);
        Summarise("All", races);

        var paces = races.Where(race => race.Work >= 0.5).Select(race => race.Seconds / race.Work).ToList();
        Console.WriteLine($"\nSeconds a unit: {paces.Min():0.0} to {paces.Max():0.0}, median {paces.Median():0.0}.");
    }

    /// <summary>Throws if HiGHS has a plan under our bound, or a bound over our plan.</summary>
    private static Race RaceOne(RaceCase raceCase)
    {
        const double Gap = Solution.OptimalityTolerance;
        var problem = raceCase.Load();
        var clock = new CpuClock();
        var run = new ExactRun(problem, Gap, new Budget(long.MaxValue, timeLimit: null, CancellationToken.None));
        ExactSearch.Run(run, new());
        var seconds = clock.Seconds;

        // HiGHS lets a plan pass the limit by a millionth, which saves a few millionths of its cost.
        const double Tolerance = 1 - 1e-5;
        var flow = CappedEngine.Solve(raceCase, CappedEngine.Flow, Gap, seconds);
        if (flow.Cost < Tolerance * run.Bounds.LowerBound || Tolerance * flow.Bound > run.Bounds.Cost)
            throw new InvalidOperationException($"{raceCase}: {run.Bounds.Cost}, but HiGHS has {flow}.");

        var flowGap = 1 - (Math.Max(flow.Bound ?? 0, 0) / flow.Cost);
        var race = new Race(raceCase, seconds, run.Work.Units, run.Bounds.Gap, flowGap);
        string[] gaps = [$"{race.Gap:0.0000%}", flowGap is null ? "no plan" : $"{flowGap:0.0000%}"];
        string[] effort = [$"{seconds:0.00}", $"{race.Work:0.00}"];
        Measure.Row([raceCase.Name, $"{problem.Horizon}", raceCase.Limit, .. effort, .. gaps]);
        return race;
    }

    private static void Summarise(string name, List<Race> races) => Measure.Row(
        name,
        $"{races.Count}",
        $"{races.Count(race => race.IsOptimal)}",
        $"{races.Max(race => race.Gap):0.0000%}",
        $"{races.Max(race => race.Seconds):0.0}",
        $"{races.Count(race => race.IsOptimal || !(race.FlowGap < race.Gap))}",
        $"{races.Count(race => race.FlowGap is null)}");

    private sealed record Race(RaceCase Case, double Seconds, double Work, double Gap, double? FlowGap)
    {
        public bool IsOptimal => Gap <= Solution.OptimalityTolerance;
    }
}
