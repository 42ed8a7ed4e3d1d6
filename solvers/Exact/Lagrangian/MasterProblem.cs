using GridMaint.Solvers.Exact.Linear;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Column generation. A linear programme mixes the plans seen so far, one mixture for each block, at least cost.
/// Its prices are the next to try, and its value caps the Lagrangian bound.
/// </summary>
/// <param name="function">Where prices are tried.</param>
/// <param name="run">Counts the work.</param>
/// <param name="pivotsPerRow">After which one solve is taken to have failed.</param>
internal sealed class MasterProblem(LagrangianFunction function, ExactRun run, int pivotsPerRow)
{
    public const int PivotsPerRow = 200;

    // A smaller share of a column is rounding error.
    private const double LeastShare = 1e-9;

    private const int FewestPlansKept = 8;
    private const int StepsPerRound = 10_000;
    private const int StepsPerColumn = 100;

    private readonly ChoiceProgramme programme = new();
    private readonly List<List<BlockPlan>> plansByBlock = NoPlans(function.BlockCount);
    private readonly List<BlockPlan> columns = [];

    /// <summary>The cheapest mixture of the last solve that succeeded.</summary>
    public Mixture? Mixture { get; private set; }

    /// <summary>For each block. Only on the largest problems is memory too short for all.</summary>
    private long MostPlansKept =>
        Math.Max(FewestPlansKept, run.MostBytes / ((long)function.Groups.Length * run.Problem.Horizon));

    /// <summary>Starts each block with its part of a plan, if the block's groups may take that.</summary>
    public void Add(Plan plan)
    {
        for (var block = 0; block < function.BlockCount; block++)
        {
            var schedules = function.SchedulesOf(block, plan);
            var isKnown = plansByBlock[block].Exists(known => known.Schedules.AsSpan().SequenceEqual(schedules));
            if (!isKnown && function.Measure(block, schedules) is { } measured)
                plansByBlock[block].Add(measured);
        }
    }

    /// <summary>
    /// Goes on from the prices last tried, and says whether the bound reached the ceiling or came within the tolerance
    /// of the cheapest mixture's cost.
    /// </summary>
    public bool Converge(double[] prices, double ceiling, double tolerance)
    {
        var simplex = new DualSimplex(programme, run.Work, run.Budget);
        var cap = double.MaxValue;
        bool HasConverged() => function.BestValue >= Math.Min(ceiling, cap * (1 - tolerance));

        var mostRounds = 100 + (20 * function.RowCount);
        for (var round = 0; round < mostRounds && !HasConverged(); round++)
        {
            // The first round has the starting plans to mix, even if the trial adds none.
            if (!AddTrial(prices) && round > 0)
                break;
            Load();
            simplex.Start(prices);

            // If the plans so far cannot be mixed within the limits, prices that show it are as good to try.
            var isMixed = simplex.Solve(cutoff: 2 * ceiling, pivotsPerRow * function.RowCount);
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
            var pricedCost = function.BlockCost[block] + Vectors.Dot(prices, function.BlockUse(block));
            var plans = plansByBlock[block];
            if (plans.Exists(known => known.PricedCost(prices) <= pricedCost))
                continue;
            if (plans.Count >= MostPlansKept)
                plans.Remove(plans.MaxBy(known => known.PricedCost(prices))!);
            plans.Add(function.LastPlanOf(block));
            isAnyNew = true;
        }

        return isAnyNew;
    }

    private void Load()
    {
        columns.Clear();
        foreach (var plans in plansByBlock)
            columns.AddRange(plans);
        programme.Clear(columns.Count, function.RowCount);
        run.Work.Count(StepsPerRound + (columns.Count * (StepsPerColumn + (2L * function.RowCount))));
        Array.Fill(programme.Limits, 1);
        foreach (var plans in plansByBlock)
        {
            programme.AddGroup(size: 1);
            foreach (var plan in plans)
            {
                var column = programme.AddColumn(plan.Cost);
                for (var row = 0; row < plan.Use.Length; row++)
                    programme.Rows[row][column] = plan.Use[row];
            }
        }
    }

    /// <summary>Reads the mixture from an optimal basis, and returns its cost.</summary>
    private double Mix(Basis basis)
    {
        var cost = 0.0;
        var blocks = new WeightedColumn[function.BlockCount][];
        Array.Fill(blocks, []);
        for (var block = 0; block < function.BlockCount; block++)
            Take(basis.Keys[block], basis.KeyValue(block));
        for (var place = 0; place < function.RowCount; place++)
            Take(basis.Columns[place], basis.Values[place]);
        Mixture = new Mixture(run.Problem, function.Groups, blocks);
        return cost;

        void Take(int column, double share)
        {
            if (column < 0 || share <= 0)
                return;
            var block = programme.GroupOf[column];
            if (share > LeastShare)
                blocks[block] = [.. blocks[block], new WeightedColumn(share, columns[column].Schedules)];
            cost += share * columns[column].Cost;
        }
    }
}
