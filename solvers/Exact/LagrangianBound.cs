using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>
/// Prices on each year's FEC, the bound that they prove, and the plan in which every asset does what is best at those prices.
/// Any prices give a valid bound, so its truth never rests on the engine that suggests them.
/// </summary>
internal sealed record LagrangianBound(double Value, double[] Prices, Plan Plan)
{
    private const int MaxBlocks = 32;
    private const double MaxLatticeSteps = 2e10;

    /// <summary>What the linear optimum is made of, where it was needed and found.</summary>
    public IReadOnlyList<Ingredient>? Mixture { get; init; }

    /// <summary>Tells <paramref name="onTrial"/> of every set of prices tried. The plan that it sees is reused afterwards.</summary>
    public static LagrangianBound Maximise(Problem problem, AssetGroup[] groups, SchedulePricer pricer, double tolerance, Budget budget, Action<double, Plan> onTrial)
    {
        var horizon = problem.Horizon;
        var capacity = problem.Capacity;
        var blockCount = Math.Clamp(groups.Length, 1, MaxBlocks);
        double[] blockCost = new double[blockCount], blockFec = new double[blockCount * horizon], prices = new double[horizon];
        var plan = new Plan(problem.AssetCount, horizon);

        // Costs are never negative, so 0 is a bound even if time ends before the first pricing does.
        var best = new LagrangianBound(0, new double[horizon], new Plan(problem.AssetCount, horizon));
        if (!TryPrices() || problem.Evaluate(best.Plan).IsFeasible)
            return best;

        var reliable = problem.MostReliablePlan();
        using var master = new PriceMaster(horizon, blockCount, capacity, problem.Evaluate(reliable).Cost);
        var seen = new HashSet<(int Block, double Cost, double Fec)>();
        AddBlocks([.. prices]);
        PriceBlocksOf(reliable);
        AddBlocks(null);
        var rounds = Math.Min(100 + (20 * horizon), MaxLatticeSteps / groups.Sum(group => (double)group.Lattice.Next.Length));
        for (var round = 0; round < rounds; round++)
        {
            if (master.Solve(prices) is not { } cap || cap - best.Value <= tolerance * cap || !TryPrices() || !AddBlocks([.. prices]))
                break;
        }

        return best with { Mixture = master.Mix() };

        bool TryPrices()
        {
            Array.Clear(blockCost);
            Array.Clear(blockFec);
            var value = -capacity.Zip(prices, (room, price) => room * price).Sum();
            for (var index = 0; index < groups.Length; index++)
            {
                if (index % 64 == 0 && budget.IsSpent)
                    return false;
                var (group, block) = (groups[index], index % blockCount);
                value += group.Assets.Count * pricer.Price(group, prices);
                blockCost[block] += pricer.TakeBest(plan.Schedule(group.First), blockFec.AsSpan(block * horizon, horizon));
                foreach (var twin in group.Assets.AsSpan(1))
                    plan.Schedule(group.First).CopyTo(plan.Schedule(twin));
            }

            budget.Count(groups.Length);
            onTrial(value, plan);
            if (value >= best.Value)
                (best, plan) = (new LagrangianBound(value, [.. prices], plan), best.Plan);
            return true;
        }

        void PriceBlocksOf(Plan fixedPlan)
        {
            Array.Clear(blockCost);
            Array.Clear(blockFec);
            var fec = new double[horizon];
            foreach (var (index, group) in groups.Index())
            {
                var block = index % blockCount;
                blockCost[block] += group.Assets.Count * problem.PriceSchedule(group.First, fixedPlan.Schedule(group.First), fec);
                for (var year = 0; year < horizon; year++)
                    blockFec[(block * horizon) + year] += group.Assets.Count * fec[year];
            }
        }

        // False when nothing is new, for then the prices cannot change.
        bool AddBlocks(double[]? pricedAt)
        {
            var before = seen.Count;
            for (var block = 0; block < blockCount; block++)
            {
                var fec = blockFec.AsSpan(block * horizon, horizon);
                var fingerprint = 0.0;
                foreach (var value in fec)
                    fingerprint = (1.7 * fingerprint) + value;
                if (seen.Add((block, blockCost[block], fingerprint)))
                    master.Add(block, blockCost[block], fec, pricedAt);
            }

            return seen.Count > before;
        }
    }
}
