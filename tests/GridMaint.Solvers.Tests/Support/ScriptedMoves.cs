using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Tests.Support;

/// <summary>
/// Moves that lead to the listed costs in turn; null is a move that fails, as do all after the list. Asset i costs
/// 2^i to maintain, so that there is a plan for every whole cost up to 255.
/// </summary>
internal sealed class ScriptedMoves : IBpsMoves
{
    public const int Cells = 8;

    private readonly Queue<int?> script;

    public ScriptedMoves(int start, params int?[] costs)
        : this([1, 2, 4, 8, 16, 32, 64, 128], start, costs)
    {
    }

    /// <summary>With other prices, a listed number only says by its bits which assets are maintained.</summary>
    public ScriptedMoves(double[] prices, int start, params int?[] plans)
    {
        script = new Queue<int?>(plans);
        var assets = prices.Select(price => (Price: price, Fec: 1.0));
        Working = new WorkingPlan(Toy.Knapsack(limit: Cells, [.. assets]));
        GoTo(start);
        Best = new Incumbent(Working.Problem, Toy.Budget(), progress: null);
        Best.Offer(Working);
    }

    public WorkingPlan Working { get; }

    public Incumbent Best { get; }

    /// <summary>The cost of the plan that each step began at.</summary>
    public List<double> Path { get; } = [];

    /// <summary>The cost that each depth-first step had to beat.</summary>
    public List<double> CostsToBeat { get; } = [];

    public bool TakeBestPair(double ceiling)
    {
        Path.Add(Working.Cost);
        CostsToBeat.Add(Math.Round(Working.Cost + ceiling));
        var cost = NextCost();
        return cost - Working.Cost < ceiling && GoTo(cost);
    }

    public void BeginStep(long step) => Path.Add(Working.Cost);

    public bool TakeFromFirstSet() => TakeFromSecondSet();

    public bool TakeFromSecondSet()
    {
        Assert.That(Working.Cost, Is.EqualTo(Path[^1]), "Both moves start from the step's plan.");
        return GoTo(NextCost());
    }

    private int? NextCost() => script.TryDequeue(out var cost) ? cost : null;

    // A move that fails leaves changes behind, as a real one does.
    private bool GoTo(int? cost)
    {
        for (var asset = 0; asset < Working.Plan.AssetCount; asset++)
            Working.SetSchedule(asset, [(byte)(((cost ?? 0) >> asset) & 1)]);
        return cost is not null;
    }
}
