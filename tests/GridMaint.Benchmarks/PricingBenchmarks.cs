using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using GridMaint.Solvers.Search;

namespace GridMaint.Benchmarks;

/// <summary>What it costs to learn the price of a move, and to find the best partner for one.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class PricingBenchmarks
{
    private LocalSearch search = null!;
    private double[] roomAfter = [];
    private int first;
    private byte action;

    [Params(100, 10_000)]
    public int Assets { get; set; }

    internal static void Run()
    {
        var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        BenchmarkRunner.Run<PricingBenchmarks>(DefaultConfig.Instance.AddJob(job));
    }

    [GlobalSetup]
    public void Prepare()
    {
        var problem = Measure.Generated(Assets, horizon: 5);
        var budget = new Budget(long.MaxValue, timeLimit: null, CancellationToken.None);
        search = new LocalSearch(new WorkingPlan(problem), window: 128, new Random(1), budget);
        search.Repair();
        search.Descend();
        first = search.Table.RandomMove(new Random(1), saving: true);
        roomAfter = new double[problem.Horizon];
        if (PartnerByVectors() != PartnerByScalars())
            throw new InvalidOperationException("The two scans disagree.");
    }

    [Benchmark]
    public double FullPricing() => search.Working.Problem.Evaluate(search.Working.Plan).Cost;

    [Benchmark]
    public double MovePricing()
    {
        action ^= 1;
        search.Working.SetAction(asset: 7, year: 1, action);
        search.Working.Commit();
        return search.Working.Cost;
    }

    [Benchmark]
    public int PartnerByVectors() => search.Scanner.CheapestPartner(first, ceiling: 0);

    [Benchmark]
    public int PartnerByScalars()
    {
        var table = search.Table;
        var costs = table.CostChange;
        var fec = table.FecChange;
        var stride = table.Stride;
        var room = roomAfter;
        for (var year = 0; year < room.Length; year++)
            room[year] = search.Working.Room[year] - fec[(year * stride) + first];
        var best = MoveScanner.NoMove;
        var ceiling = -costs[first];
        for (var move = 0; move < table.Count; move++)
        {
            var fits = costs[move] < ceiling;
            for (var year = 0; fits && year < room.Length; year++)
                fits = fec[(year * stride) + move] <= room[year];
            if (!fits || table.AssetOf(move) == table.AssetOf(first))
                continue;
            best = move;
            ceiling = costs[move];
        }

        return best;
    }
}
