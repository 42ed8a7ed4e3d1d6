namespace GridMaint.Solvers.Search;

/// <summary>Repair, trim and pair descent, for the strengthened solvers and the exact solver's rounding.</summary>
internal sealed class LocalSearch
{
    // Repair over many windows raises the price that it will pay by this factor on each sweep.
    private const double PriceStep = 1.4;

    // Under a price cap moves need not be compared with each other, so a sweep scans only a few assets at a time.
    private const int RepairBatch = 4;

    private readonly Budget budget;
    private readonly Random random;
    private readonly int[] assetOrder;
    private readonly int windowSize;
    private readonly double[] yearWeights;
    private readonly double[] bestReliefPerCost;
    private int nextWindowStart;

    public LocalSearch(WorkingPlan working, int window, Random random, Budget budget)
    {
        Working = working;
        this.random = random;
        this.budget = budget;
        assetOrder = [.. Enumerable.Range(0, working.Problem.AssetCount)];
        windowSize = Math.Min(window, assetOrder.Length);
        WindowsPerSweep = Math.Max(1, (assetOrder.Length + window - 1) / window);
        yearWeights = [.. Enumerable.Repeat(1.0, working.Horizon)];
        bestReliefPerCost = new double[working.Horizon];
        Table = new MoveTable(working, window);
        Scanner = new MoveScanner(working, Table, budget);
        random.Shuffle(assetOrder);
        Table.Focus(assetOrder.AsSpan(0, windowSize));
    }

    public WorkingPlan Working { get; }

    public MoveTable Table { get; }

    public MoveScanner Scanner { get; }

    public int WindowsPerSweep { get; }

    /// <summary>Moves on to other assets, if the network is larger than one window.</summary>
    public void NextWindow()
    {
        if (WindowsPerSweep == 1)
            return;
        if (nextWindowStart >= assetOrder.Length)
        {
            random.Shuffle(assetOrder);
            nextWindowStart = 0;
        }

        Table.Focus(assetOrder.AsSpan(Math.Min(nextWindowStart, assetOrder.Length - windowSize), windowSize));
        nextWindowStart += windowSize;
    }

    /// <summary>Changes how much each year counts, so that repeated repairs and trims take different paths.</summary>
    public void DrawYearWeights()
    {
        for (var year = 0; year < yearWeights.Length; year++)
        {
            var draw = random.NextDouble();
            yearWeights[year] = 0.01 + (draw * draw);
        }
    }

    /// <summary>Makes the plan feasible with the network's most efficient moves, unless the budget ends.</summary>
    public bool Repair()
    {
        if (WindowsPerSweep == 1)
            return RepairWindow();

        // Without a cap, the first assets would be maintained in full while better moves wait among the others.
        for (var cap = 0.0; cap < double.MaxValue && !Working.IsFeasible && !budget.IsSpent;)
            cap = PriceStep * RepairEverywhereUpTo(cap);
        NextWindow();
        return Working.IsFeasible;
    }

    /// <summary>Makes the plan feasible with moves in this window, if it can.</summary>
    public bool RepairWindow()
    {
        RepairUpTo(double.MaxValue);
        return Working.IsFeasible;
    }

    /// <summary>Spends the room under the limit on savings in this window, the most efficient first.</summary>
    public void Trim()
    {
        while (!budget.IsSpent)
        {
            var move = Scanner.MostEfficientSaving(yearWeights);
            if (move == MoveScanner.NoMove)
                return;
            Table.Apply(move);
        }
    }

    /// <summary>Takes single and paired moves in this window until none saves anything.</summary>
    public void Descend()
    {
        Trim();
        if (Table.Count == 0)
            return;
        MeasureReliefPerCost();
        var first = random.Next(Table.Count);
        for (var sinceSaving = 0; sinceSaving < Table.Count; sinceSaving++, first = MoveAfter(first))
        {
            if (Table.CostChange[first] >= 0 || !CouldBePaidFor(first))
                continue;
            if (budget.IsSpent)
                return;
            var partner = Scanner.CheapestPartner(first, -Working.Noise);
            if (partner == MoveScanner.NoMove)
                continue;
            Table.Apply(first);
            Table.Apply(partner);
            Trim();
            MeasureReliefPerCost();
            sinceSaving = -1;
        }
    }

    /// <summary>Descends in each window of the network once.</summary>
    public void DescendEverywhere()
    {
        for (var window = 0; window < WindowsPerSweep && !budget.IsSpent; window++)
        {
            NextWindow();
            Descend();
        }
    }

    private int MoveAfter(int move) => move + 1 == Table.Count ? 0 : move + 1;

    /// <summary>Returns the price of the move at which it stopped.</summary>
    private double RepairUpTo(double cap)
    {
        while (!Working.IsFeasible && !budget.IsSpent)
        {
            var move = Scanner.MostEfficientRepair(yearWeights, out var price);
            if (move == MoveScanner.NoMove || price > cap)
                return price;
            Table.Apply(move);
        }

        return double.MaxValue;
    }

    /// <summary>Returns the lowest price that it refused.</summary>
    private double RepairEverywhereUpTo(double cap)
    {
        var lowestRefused = double.MaxValue;
        var batch = Math.Min(RepairBatch, windowSize);
        for (var start = 0; start < assetOrder.Length && !Working.IsFeasible && !budget.IsSpent; start += batch)
        {
            Table.Focus(assetOrder.AsSpan(start, Math.Min(batch, assetOrder.Length - start)));
            lowestRefused = Math.Min(lowestRefused, RepairUpTo(cap));
        }

        return lowestRefused;
    }

    private void MeasureReliefPerCost()
    {
        Table.Refresh();
        Array.Clear(bestReliefPerCost);
        for (var move = 0; move < Table.Count; move++)
        {
            var cost = Table.CostChange[move];
            if (cost < -Working.Noise || double.IsInfinity(cost))
                continue;
            var perCost = -1 / Math.Max(cost, 1e-100);
            for (var year = 0; year < bestReliefPerCost.Length; year++)
            {
                var reliefPerCost = Table.FecChangeOf(move, year) * perCost;
                bestReliefPerCost[year] = double.MaxNative(bestReliefPerCost[year], reliefPerCost);
            }
        }
    }

    /// <summary>False when no partner could win back this saving's FEC for the money saved.</summary>
    private bool CouldBePaidFor(int saving)
    {
        for (var year = 0; year < bestReliefPerCost.Length; year++)
        {
            var excess = Table.FecChangeOf(saving, year) - Working.Room[year];
            if (excess > -Table.CostChange[saving] * bestReliefPerCost[year])
                return false;
        }

        return true;
    }
}
