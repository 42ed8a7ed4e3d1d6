using System.Globalization;
using GridMaint.Benchmarks;
using GridMaint.Experiments.Solvers;
using GridMaint.Running;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is [CappedEngine.Flag, var job])
    return CappedEngine.Serve(job);

var suites = new Dictionary<string, Action>
{
    ["engines"] = EngineRace.Run,
    ["horizons"] = LongHorizons.Run,
    ["exact"] = SolverScaling.RunExact,
    ["awkward"] = AwkwardNetworks.Run,
    ["merged"] = MergedRates.Run,
    ["heuristics"] = SolverScaling.RunHeuristics,
    ["quality"] = HeuristicQuality.Run,
    ["plain"] = PlainScaling.Run,
    ["ablation"] = Ablation.Run,
    ["pricing"] = PricingBenchmarks.Run,
    ["harness"] = HarnessScaling.Run,
    ["equal-time"] = EqualTime.Run,
    ["import"] = ImportScaling.Run,
};
if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"Name any of {string.Join(", ", suites.Keys)}, or nothing for all.");
    return 2;
}

WarmUp.Run(SolverCatalog.All, CancellationToken.None);
foreach (var name in args.Length > 0 ? args : [.. suites.Keys])
    suites[name]();
return 0;
