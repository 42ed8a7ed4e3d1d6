using GridMaint.Solvers.Exact.Linear;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// Tries prices on all groups, and keeps those that prove the highest bound. Groups are split into a few blocks,
/// and each trial leaves its totals by block for the method that suggests the next prices.
/// </summary>
internal sealed class LagrangianFunction
{
    private const int MostBlocks = 64;
    private const double MostWork = 20;
    private const int StepsPerRow = 12;

    private readonly ExactRun run;
    private readonly Problem problem;
    private readonly AssetGroup[] groups;
    private readonly Cut[] cuts;
    private readonly double[] blockUse;
    private readonly double[] assetUse;
    private readonly double lastWork;

    // By block, as in a BlockPlan: those of the last trial, and of the best.
    private readonly byte[][] schedules;
    private readonly byte[][] bestSchedules;

    private double[] bestPrices;
    private bool hasTried;

    public LagrangianFunction(ExactRun run, AssetGroup[] groups, Cut[] cuts)
    {
        this.run = run;
        this.groups = groups;
        this.cuts = cuts;
        lastWork = run.Work.Units + MostWork;
        problem = run.Problem;
        BlockCost = new double[Math.Clamp(groups.Length, 1, MostBlocks)];
        blockUse = new double[BlockCount * RowCount];
        assetUse = new double[RowCount];
        Overuse = new double[RowCount];
        bestPrices = new double[RowCount];
        schedules = new byte[BlockCount][];
        bestSchedules = new byte[BlockCount][];
        for (var block = 0; block < BlockCount; block++)
        {
            schedules[block] = BlankSchedules(block);
            bestSchedules[block] = BlankSchedules(block);
        }
    }

    public AssetGroup[] Groups => groups;

    /// <summary>There is a row, and a price, for each year and then for each cut.</summary>
    public int RowCount => problem.Horizon + cuts.Length;

    public int BlockCount => BlockCost.Length;

    /// <summary>Costs are never negative, so 0 is a bound even if time ends before the first trial does.</summary>
    public double BestValue { get; private set; }

    /// <summary>Whether there is time and work left for another trial.</summary>
    public bool CanGoOn => run.Work.Units < lastWork && !run.Budget.IsSpent;

    /// <summary>The bound that the last trial proved.</summary>
    public double Value { get; private set; }

    /// <summary>The cost of each block in the last trial's plan.</summary>
    public double[] BlockCost { get; }

    /// <summary>How far that plan is over each row's room, as a share of it: the bound's gradient.</summary>
    public double[] Overuse { get; }

    public bool KeepsLimits => Array.TrueForAll(Overuse, share => share <= 0);

    public LagrangianBound BestBound(Mixture? mixture) =>
        new(groups, cuts, BestValue, bestPrices, PlanOf(bestSchedules)) { Mixture = mixture };

    /// <summary>The shares of each row's room that a block uses in the last trial's plan.</summary>
    public Span<double> BlockUse(int block) => blockUse.AsSpan(block * RowCount, RowCount);

    /// <summary>A block's part of the last trial's plan.</summary>
    public BlockPlan LastPlanOf(int block) => new([.. schedules[block]], BlockCost[block], BlockUse(block).ToArray());

    /// <summary>What a plan gives the first asset of each of a block's groups.</summary>
    public byte[] SchedulesOf(int block, Plan plan)
    {
        var taken = BlankSchedules(block);
        for (var index = block; index < groups.Length; index += BlockCount)
            plan.Schedule(groups[index].First).CopyTo(ScheduleIn(taken, index));
        return taken;
    }

    /// <summary>Null if one of the block's groups may not take its schedule.</summary>
    public BlockPlan? Measure(int block, byte[] blockSchedules)
    {
        var cost = 0.0;
        var use = new double[RowCount];
        for (var index = block; index < groups.Length; index += BlockCount)
        {
            var group = groups[index];
            var schedule = ScheduleIn(blockSchedules, index);
            if (!group.Allows(schedule))
                return null;
            cost += group.Assets.Count * run.Headroom.Measure(group, schedule, cuts, assetUse);
            AddAssetUse(group.Assets.Count, use);
            run.Work.Count(StepsPerRow * RowCount);
        }

        return new BlockPlan(blockSchedules, cost, use);
    }

    /// <summary>False if the trial could not be finished.</summary>
    public bool Try(ReadOnlySpan<double> prices)
    {
        Array.Clear(BlockCost);
        Array.Clear(blockUse);
        if (!CanGoOn || !run.Pricer.PriceEach(groups, cuts, prices, run.Budget, TakeBest))
            return false;

        var cost = AddUpBlocks();
        Value = cost + Vectors.Dot(prices, Overuse) - Vectors.RoundingError(prices, Overuse);

        // Some trial plans are feasible, and are far better than nothing if time ends here.
        if (KeepsLimits && cost < run.Bounds.Cost)
            run.Bounds.Offer(PlanOf(schedules));
        var isWholeProblem = groups == run.Groups;
        if (isWholeProblem)
            run.Bounds.Raise(Value);
        if (Value >= BestValue || !hasTried)
            KeepAsBest(prices);
        hasTried = true;
        return true;
    }

    private byte[] BlankSchedules(int block) =>
        new byte[(groups.Length - block + BlockCount - 1) / BlockCount * problem.Horizon];

    private Span<byte> ScheduleIn(byte[] blockSchedules, int group) =>
        blockSchedules.AsSpan(group / BlockCount * problem.Horizon, problem.Horizon);

    private void TakeBest(int index, int lane)
    {
        var block = index % BlockCount;
        var assets = groups[index].Assets.Count;
        BlockCost[block] += assets * run.Pricer.TakeBest(lane, ScheduleIn(schedules[block], index), assetUse);
        if (cuts.Length > 0)
            Cut.WriteUse(cuts, groups[index].First, assetUse);
        AddAssetUse(assets, BlockUse(block));
    }

    private void AddAssetUse(double assets, Span<double> total)
    {
        var use = assetUse;
        for (var row = 0; row < total.Length; row++)
            total[row] += assets * use[row];
    }

    private double AddUpBlocks()
    {
        var cost = 0.0;
        Array.Fill(Overuse, -1);
        for (var block = 0; block < BlockCount; block++)
        {
            cost += BlockCost[block];
            var use = BlockUse(block);
            for (var row = 0; row < use.Length; row++)
                Overuse[row] += use[row];
        }

        return cost;
    }

    private void KeepAsBest(ReadOnlySpan<double> prices)
    {
        BestValue = Value;
        bestPrices = prices.ToArray();
        for (var block = 0; block < BlockCount; block++)
            schedules[block].CopyTo(bestSchedules[block], 0);
    }

    private Plan PlanOf(byte[][] schedulesByBlock)
    {
        var plan = new Plan(problem.AssetCount, problem.Horizon);
        for (var index = 0; index < groups.Length; index++)
        {
            var schedule = ScheduleIn(schedulesByBlock[index % BlockCount], index);
            foreach (var asset in groups[index].Assets.AsSpan())
                schedule.CopyTo(plan.Schedule(asset));
        }

        return plan;
    }
}
