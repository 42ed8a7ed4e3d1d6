namespace GridMaint.Solvers.Search;

/// <summary>A plan under search. Changing an asset reprices that asset alone, and changes can be undone.</summary>
internal sealed class WorkingPlan
{
    public const double RelativeNoise = 1e-11;

    private const double UnitRoundoff = 2.3e-16;
    private const double DriftAllowed = Problem.FecTolerance / 20;

    private readonly double[] assetCost;
    private readonly double[] assetFec;
    private readonly double[] room;
    private readonly ScheduleLog journal;
    private double drift;

    public WorkingPlan(Problem problem)
    {
        Problem = problem;
        Horizon = problem.Horizon;
        Plan = new Plan(problem.AssetCount, Horizon);
        assetCost = new double[problem.AssetCount];
        assetFec = new double[Plan.Cells.Length];
        room = new double[Horizon];
        journal = new ScheduleLog(Horizon);
        ChangedSincePriced = new AssetSet(problem.AssetCount);
        ChangedSinceBest = new AssetSet(problem.AssetCount);
        for (var asset = 0; asset < assetCost.Length; asset++)
            assetCost[asset] = problem.PriceSchedule(asset, Plan.Schedule(asset), FecOf(asset));
        SumAfresh();
    }

    public Problem Problem { get; }

    public int Horizon { get; }

    /// <summary>For reading only: change it through the <c>Set</c> methods.</summary>
    public Plan Plan { get; }

    public double Cost { get; private set; }

    /// <summary>How far each year's FEC is under the limit; negative where it is over.</summary>
    public ReadOnlySpan<double> Room => room;

    /// <summary>The move table's list of what to reprice.</summary>
    public AssetSet ChangedSincePriced { get; }

    /// <summary>The incumbent's list of what to copy.</summary>
    public AssetSet ChangedSinceBest { get; }

    /// <summary>The present state, to pass to <see cref="RollBack"/>.</summary>
    public int Checkpoint => journal.Count;

    /// <summary>The least saving that is not rounding noise.</summary>
    public double Noise => RelativeNoise * Math.Abs(Cost);

    public bool IsFeasible
    {
        get
        {
            // Running sums gather rounding error, which must never pass a plan that is over the limit.
            if (drift > DriftAllowed && LeastRoom() >= -drift)
                SumAfresh();

            // So near the limit that the order of the sum decides, the model itself has the last word.
            var least = LeastRoom();
            return least >= DriftAllowed || (least >= 0 && Problem.Evaluate(Plan).IsFeasible);
        }
    }

    /// <summary>Whether a difference from the plan's cost is more than rounding noise.</summary>
    public bool IsAnotherCost(double difference) => Math.Abs(difference) > Noise;

    public void Apply(CellChange change) => SetAction(change.Asset, change.Year, change.Action);

    public void SetSchedule(int asset, ReadOnlySpan<byte> schedule)
    {
        var current = Plan.Schedule(asset);
        if (schedule.SequenceEqual(current))
            return;
        journal.Add(asset, current);
        schedule.CopyTo(current);
        Reprice(asset);
    }

    public void SetAction(int asset, int year, byte action)
    {
        var schedule = Plan.Schedule(asset);
        journal.Add(asset, schedule);
        schedule[year] = action;
        Reprice(asset);
    }

    /// <summary>Becomes a copy of another plan, which cannot be undone.</summary>
    public void SetPlan(Plan other)
    {
        for (var asset = 0; asset < assetCost.Length; asset++)
        {
            SetSchedule(asset, other.Schedule(asset));
            Commit();
        }
    }

    public void RollBack(int checkpoint)
    {
        for (var entry = journal.Count - 1; entry >= checkpoint; entry--)
        {
            journal.Schedule(entry).CopyTo(Plan.Schedule(journal.Asset(entry)));
            Reprice(journal.Asset(entry));
        }

        journal.Truncate(checkpoint);
    }

    /// <summary>Forgets how to undo, so that checkpoint 0 is the present state.</summary>
    public void Commit() => journal.Truncate(0);

    /// <summary>False if the changes since the last commit cancel out.</summary>
    public bool HasChangedSinceCommit()
    {
        for (var entry = 0; entry < journal.Count; entry++)
        {
            // An asset's first entry holds its schedule as committed.
            var asset = journal.Asset(entry);
            if (journal.FirstEntryOf(asset) == entry && !journal.Schedule(entry).SequenceEqual(Plan.Schedule(asset)))
                return true;
        }

        return false;
    }

    /// <summary>Lists the schedules changed since the last commit, to be set again after a roll-back.</summary>
    public void CopyChangesTo(ScheduleLog changes)
    {
        changes.Truncate(0);
        for (var entry = 0; entry < journal.Count; entry++)
            changes.Add(journal.Asset(entry), Plan.Schedule(journal.Asset(entry)));
    }

    private Span<double> FecOf(int asset) => assetFec.AsSpan(asset * Horizon, Horizon);

    private void Reprice(int asset)
    {
        var fec = FecOf(asset);
        for (var year = 0; year < fec.Length; year++)
            room[year] += fec[year];
        var before = fec[^1];
        var cost = Problem.PriceSchedule(asset, Plan.Schedule(asset), fec);
        for (var year = 0; year < fec.Length; year++)
            room[year] -= fec[year];

        Cost += cost - assetCost[asset];
        assetCost[asset] = cost;
        drift += UnitRoundoff * (1 + Math.Abs(room[^1]) + before + fec[^1]);
        ChangedSincePriced.Add(asset);
        ChangedSinceBest.Add(asset);
    }

    private double LeastRoom()
    {
        var least = room[0];
        foreach (var value in room)
            least = value < least ? value : least;
        return least;
    }

    private void SumAfresh()
    {
        Problem.Capacity.CopyTo(room, 0);
        Cost = 0;
        for (var asset = 0; asset < assetCost.Length; asset++)
        {
            Cost += assetCost[asset];
            var fec = FecOf(asset);
            for (var year = 0; year < fec.Length; year++)
                room[year] -= fec[year];
        }

        drift = 0;
    }
}
