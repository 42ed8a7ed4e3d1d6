namespace GridMaint.Solvers;

/// <summary>The paper's optimisation problem: the cheapest plan (Eq. 5) that keeps FEC under a limit (Eq. 6).</summary>
public sealed class Problem
{
    /// <summary>How far over the limit a FEC may be and still count as within it.</summary>
    public const double FecTolerance = 1e-9;

    /// <summary>A problem with the same limit in every year.</summary>
    public Problem(
        Network network,
        int horizon,
        double fecLimit,
        double interestRate,
        Discounting discounting = Discounting.StartOfYear)
        : this(network, EveryYear(horizon, fecLimit), interestRate, discounting)
    {
    }

    /// <summary>A problem with a limit for each year from 1. The horizon is the number of limits.</summary>
    public Problem(Network network, IReadOnlyList<double> fecLimits, double interestRate, Discounting discounting)
    {
        if (fecLimits.Count == 0 || !fecLimits.All(IsFiniteAndNotNegative))
            throw new ArgumentOutOfRangeException(nameof(fecLimits), "Each year needs a finite limit of zero or more.");
        if (!IsFiniteAndNotNegative(interestRate))
            throw new ArgumentOutOfRangeException(nameof(interestRate), "The rate must be finite, and zero or more.");
        Network = network;
        Horizon = fecLimits.Count;
        FecLimits = [.. fecLimits];
        InterestRate = interestRate;
        Discounting = discounting;
        Capacity = [.. fecLimits.Select(limit => HighestFecWithin(limit) - network.BaseFec)];

        // Eq. 7, by repeated division: Math.Pow differs in the last bit between platforms.
        Discount = new double[Horizon];
        Discount[0] = discounting == Discounting.StartOfYear ? 1 : 1 / (1 + interestRate);
        for (var year = 1; year < Horizon; year++)
            Discount[year] = Discount[year - 1] / (1 + interestRate);

        Catalogue = [.. network.Types.Select(type => new ActionTable(type))];
        LowestFecByYear = FecByYear(actions => actions.Multiplier[actions.MostReliable]);
    }

    public Network Network { get; }

    public int Horizon { get; }

    /// <summary>The highest FEC allowed in any year: the limit, or the loosest of <see cref="FecLimits"/>.</summary>
    public double FecLimit => FecLimits.Max();

    /// <summary>The limit of each year; the first is that of year 1.</summary>
    public IReadOnlyList<double> FecLimits { get; }

    public double InterestRate { get; }

    public Discounting Discounting { get; }

    /// <summary>The lowest limit that any plan can keep in every year.</summary>
    public double LowestReachableFec => LowestFecByYear.Max();

    /// <summary>The highest yearly FEC when nothing is maintained.</summary>
    public double NoMaintenanceFec => FecByYear(actions => actions.Multiplier[0]).Max();

    /// <summary>Whether any plan keeps the limit. Solvers refuse a problem where none does.</summary>
    public bool IsReachable => KeepsLimits(LowestFecByYear);

    internal int AssetCount => Network.Assets.Count;

    /// <summary>α of Eq. 7 for each year, counted from 0.</summary>
    internal double[] Discount { get; }

    internal ActionTable[] Catalogue { get; }

    internal double[] LowestFecByYear { get; }

    /// <summary>The FEC that assets may add in each year, counted from 0. Every solver uses this limit.</summary>
    internal double[] Capacity { get; }

    /// <summary>The factor that turns money of this year, counted from 1, into present cost (Eq. 7).</summary>
    public double DiscountFactor(int year) => Discount[year - 1];

    /// <summary>Prices a plan from scratch.</summary>
    public Evaluation Evaluate(Plan plan)
    {
        if (plan.AssetCount != AssetCount || plan.Horizon != Horizon)
            throw new ArgumentException("The plan is for another number of assets or years.", nameof(plan));

        var fec = new double[Horizon + 1];
        var preventive = new double[Horizon + 1];
        var corrective = new double[Horizon + 1];
        Array.Fill(fec, Network.BaseFec);
        for (var asset = 0; asset < AssetCount; asset++)
        {
            var actions = ActionsOf(asset);
            var schedule = plan.Schedule(asset);
            var growth = 1.0;
            fec[0] += Network.InitialFec[asset];
            for (var year = 1; year <= Horizon; year++)
            {
                growth *= actions.Multiplier[schedule[year - 1]]; // Eq. 3
                fec[year] += Network.InitialFec[asset] * growth; // Eq. 1 and 4
                preventive[year] += Network.Quantity[asset] * actions.Cost[schedule[year - 1]];
                corrective[year] += Network.InitialCorrectiveCost[asset] * growth;
            }
        }

        var cost = 0.0;
        for (var year = 1; year <= Horizon; year++)
            cost += DiscountFactor(year) * (preventive[year] + corrective[year]); // Eq. 5
        return new Evaluation(cost, fec, preventive, corrective, KeepsLimits(fec.AsSpan(1)));
    }

    /// <summary>Whether the FEC of a year, counted from 1, is within that year's limit (Eq. 6).</summary>
    public bool IsWithinLimit(int year, double fec) => fec <= HighestFecWithin(FecLimits[year - 1]);

    internal ActionTable ActionsOf(int asset) => Catalogue[Network.TypeIndex[asset]];

    /// <summary>One asset's present cost under a schedule; writes its yearly FEC to <paramref name="fec"/>.</summary>
    internal double PriceSchedule(int asset, ReadOnlySpan<byte> schedule, Span<double> fec)
    {
        var actions = ActionsOf(asset);
        var initialFec = Network.InitialFec[asset];
        var corrective = Network.InitialCorrectiveCost[asset];
        var quantity = Network.Quantity[asset];
        var growth = 1.0;
        var cost = 0.0;
        for (var year = 0; year < schedule.Length; year++)
        {
            growth *= actions.Multiplier[schedule[year]];
            fec[year] = initialFec * growth;
            cost += Discount[year] * ((quantity * actions.Cost[schedule[year]]) + (corrective * growth));
        }

        return cost;
    }

    /// <summary>The plan with the lowest FEC in every year at once, so it is feasible if any plan is.</summary>
    internal Plan MostReliablePlan()
    {
        var plan = new Plan(AssetCount, Horizon);
        for (var asset = 0; asset < AssetCount; asset++)
            plan.Schedule(asset).Fill(ActionsOf(asset).MostReliable);
        return plan;
    }

    private static double HighestFecWithin(double limit) => limit + FecTolerance;

    private static bool IsFiniteAndNotNegative(double value) => double.IsFinite(value) && value >= 0;

    private static double[] EveryYear(int horizon, double fecLimit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(horizon, 1);
        if (!IsFiniteAndNotNegative(fecLimit))
            throw new ArgumentOutOfRangeException(nameof(fecLimit), "The limit must be finite, and zero or more.");
        return [.. Enumerable.Repeat(fecLimit, horizon)];
    }

    private bool KeepsLimits(ReadOnlySpan<double> fecFromYearOne)
    {
        for (var year = 1; year <= Horizon; year++)
        {
            if (!IsWithinLimit(year, fecFromYearOne[year - 1]))
                return false;
        }

        return true;
    }

    private double[] FecByYear(Func<ActionTable, double> yearlyMultiplier)
    {
        var fecByType = new double[Catalogue.Length];
        for (var asset = 0; asset < AssetCount; asset++)
            fecByType[Network.TypeIndex[asset]] += Network.InitialFec[asset];

        var fec = new double[Horizon];
        for (var year = 0; year < Horizon; year++)
        {
            for (var type = 0; type < Catalogue.Length; type++)
                fecByType[type] *= yearlyMultiplier(Catalogue[type]);
            fec[year] = Network.BaseFec + fecByType.Sum();
        }

        return fec;
    }
}
