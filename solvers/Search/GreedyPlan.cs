namespace GridMaint.Solvers.Search;

/// <summary>
/// A fair plan in near-linear time. From no maintenance, it takes the action that costs least for the FEC that it
/// removes from years over the limit, until none is over. It never takes one back.
/// </summary>
internal sealed class GreedyPlan
{
    private readonly Problem problem;
    private readonly double[] excess;

    // By year: what one more unit of growth in that year comes to, over it and all later years.
    private readonly double[] correctiveFrom;
    private readonly double[] excessFrom;

    private GreedyPlan(Problem problem)
    {
        this.problem = problem;

        // Half of the tolerance is kept for rounding.
        excess = [.. problem.Capacity.Select(capacity => (Problem.FecTolerance / 2) - capacity)];
        correctiveFrom = new double[problem.Horizon];
        excessFrom = new double[problem.Horizon];
    }

    public static Plan Build(Problem problem, CancellationToken cancellation)
    {
        var (bundles, bundleOf) = Bundle.Gather(problem);
        new GreedyPlan(problem).Maintain(bundles, cancellation);
        var plan = new Plan(problem.AssetCount, problem.Horizon);
        for (var asset = 0; asset < plan.AssetCount; asset++)
            bundles[bundleOf[asset]].Schedule.CopyTo(plan.Schedule(asset));
        return plan;
    }

    private void Maintain(List<Bundle> bundles, CancellationToken cancellation)
    {
        foreach (var bundle in bundles)
            AddToExcess(bundle, sign: 1);

        // Prices rise as years come within the limit, so each is checked again when its turn comes.
        var queue = new PriorityQueue<int, double>(bundles.Select((bundle, at) => (at, CheapestStep(bundle).Price)));
        while (excess.Max() > 0 && queue.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            queue.TryDequeue(out var index, out var quoted);
            var bundle = bundles[index];
            var step = CheapestStep(bundle);
            if (double.IsPositiveInfinity(step.Price))
                continue;
            if (step.Price <= quoted)
            {
                AddToExcess(bundle, sign: -1);
                bundle.Schedule[step.Year] = step.Action;
                AddToExcess(bundle, sign: 1);
            }

            queue.Enqueue(index, step.Price);
        }
    }

    private void AddToExcess(Bundle bundle, int sign)
    {
        var fec = sign * bundle.InitialFec;
        for (var year = 0; year < excess.Length; year++)
        {
            fec *= bundle.Actions.Multiplier[bundle.Schedule[year]];
            excess[year] += fec;
        }
    }

    /// <summary>Its price is infinite if no action on this bundle helps a year that is over the limit.</summary>
    private Step CheapestStep(Bundle bundle)
    {
        SumLaterYears(bundle);
        var actions = bundle.Actions;
        var cheapest = new Step(double.PositiveInfinity, 0, 0);
        var growth = 1.0;
        for (var year = 0; year < excess.Length; year++)
        {
            var current = bundle.Schedule[year];
            for (byte action = 0; action < actions.Count; action++)
            {
                var growthRemoved = growth * (actions.Multiplier[current] - actions.Multiplier[action]);
                var relief = growthRemoved * excessFrom[year];
                var outlay = problem.Discount[year] * bundle.Quantity * (actions.Cost[action] - actions.Cost[current]);
                var price = (outlay - (growthRemoved * correctiveFrom[year])) / relief;
                if (relief > 0 && price < cheapest.Price)
                    cheapest = new Step(price, year, action);
            }

            growth *= actions.Multiplier[current];
        }

        return cheapest;
    }

    private void SumLaterYears(Bundle bundle)
    {
        var laterCorrective = 0.0;
        var laterExcess = 0.0;
        for (var year = excess.Length - 1; year >= 0; year--)
        {
            correctiveFrom[year] = laterCorrective + (problem.Discount[year] * bundle.InitialCorrectiveCost);
            excessFrom[year] = laterExcess + (excess[year] > 0 ? bundle.InitialFec : 0);
            var multiplier = bundle.Actions.Multiplier[bundle.Schedule[year]];
            laterCorrective = multiplier * correctiveFrom[year];
            laterExcess = multiplier * excessFrom[year];
        }
    }

    private readonly record struct Step(double Price, int Year, byte Action);
}
