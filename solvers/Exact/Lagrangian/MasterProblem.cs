using GridMaint.Solvers.Exact.Linear;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Column generation. A linear programme mixes the plans seen so far, one mixture for each block, at least cost.
/// Its prices are the next to try, and its value caps the Lagrangian bound.
/// </summary>
/// <param name="function">Where prices are tried.</param>
/// <param name="run">Counts the work, and sets the tolerance.</param>
/// <param name="pivotsPerRow">After which one solve is taken to have failed.</param>
internal sealed class MasterProblem(LagrangianFunction function, ExactRun run, int pivotsPerRow)
{
    public const int PivotsPerRow = 200;

    private readonly ChoiceProgramme programme = new();
    private readonly List<List<BlockPlan>> plansByBlock = NoPlans(function.BlockCount);
    private readonly List<BlockPlan> columns = [];

    /// <summary>By block, the cheapest mixture of the last solve that succeeded.</summary>
    public WeightedColumn[][] Mixture { get; private set; } = [];

    /// <summary>Makes the first mixture feasible. Only for groups that are unrestricted.</summary>
    public void AddMostReliablePlan()
    {
        var costs = function.MostReliableCosts();
        for (var block = 0; block < costs.Length; block++)
            plansByBlock[block].Add(new BlockPlan(costs[block], new double[function.Horizon], Prices: null));
    }

    /// <summary>
    /// Goes on from the prices last tried, and says whether the bound reached the ceiling or came within the tolerance
    /// of the cheapest mixture's cost.
    /// </summary>
    public bool Converge(double[] prices, double ceiling)
    {
        var simplex = new DualSimplex(programme, run.Work, run.Budget);
        var cap = double.MaxValue;
        bool HasConverged() => function.Best.Value >= Math.Min(ceiling, cap * (1 - run.BoundTolerance));

        var mostRounds = 100 + (20 * function.Horizon);
        for (var round = 0; round < mostRounds && !HasConverged(); round++)
        {
            if (!AddTrial(prices))
                break;
            Load();
            simplex.Start(prices);

            // If the plans so far cannot be mixed within the limits, prices that show it are as good to try.
            var isMixed = simplex.Solve(cutoff: 2 * ceiling, pivotsPerRow * function.Horizon);
            cap = isMixed ? Mix(simplex.Basis) : cap;
            prices = simplex.Prices.ToArray();
            if (HasConverged() || !function.Try(prices))
                break;
        }

        return HasConverged();
    }

    private static List<List<BlockPlan>> NoPlans(int blocks) =>
        [.. Enumerable.Range(0, blocks).Select(_ => new List<BlockPlan>())];

    /// <summary>False when no block has a better plan at these prices, for then they cannot change.</summary>
    private bool AddTrial(double[] prices)
    {
        var isAnyNew = false;
        for (var block = 0; block < function.BlockCount; block++)
        {
            var plan = new BlockPlan(function.BlockCost[block], function.BlockUse(block).ToArray(), prices);
            var pricedCost = plan.PricedCost(prices);
            if (plansByBlock[block].Exists(known => known.PricedCost(prices) <= pricedCost))
                continue;
            plansByBlock[block].Add(plan);
            isAnyNew = true;
        }

        return isAnyNew;
    }

    private void Load()
    {
        columns.Clear();
        foreach (var plans in plansByBlock)
            columns.AddRange(plans);
        programme.Clear(columns.Count, function.Horizon);
        Array.Fill(programme.Limits, 1);
        foreach (var plans in plansByBlock)
        {
            programme.AddGroup(size: 1);
            foreach (var plan in plans)
            {
                var column = programme.AddColumn(plan.Cost);
                for (var year = 0; year < plan.Use.Length; year++)
                    programme.Rows[year][column] = plan.Use[year];
            }
        }
    }

    /// <summary>Reads the mixture from an optimal basis, and returns its cost.</summary>
    private double Mix(Basis basis)
    {
        var cost = 0.0;
        Mixture = new WeightedColumn[function.BlockCount][];
        Array.Fill(Mixture, []);
        for (var block = 0; block < function.BlockCount; block++)
            Add(basis.Keys[block], basis.KeyValue(block));
        for (var place = 0; place < function.Horizon; place++)
            Add(basis.Columns[place], basis.Values[place]);
        return cost;

        void Add(int column, double share)
        {
            if (column < 0 || share <= 0)
                return;
            var block = programme.GroupOf[column];
            Mixture[block] = [.. Mixture[block], new WeightedColumn(share, columns[column].Prices)];
            cost += share * columns[column].Cost;
        }
    }

    private sealed record BlockPlan(double Cost, double[] Use, double[]? Prices)
    {
        public double PricedCost(double[] prices) => Cost + Vectors.Dot(prices, Use);
    }
}
