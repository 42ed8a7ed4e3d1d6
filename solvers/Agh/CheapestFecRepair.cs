using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>
/// The repair that takes the action of least net present cost for the FEC that it removes. That cost is the action's
/// own less the corrective cost that it saves, so an action that pays for itself goes first.
/// </summary>
/// <param name="working">The plan to repair.</param>
/// <param name="countsAllYears">Whether FEC is summed over the horizon, or is that of the first year over.</param>
/// <param name="budget">Counts each action that is priced.</param>
internal sealed class CheapestFecRepair(WorkingPlan working, bool countsAllYears, Budget budget)
    : PlainRepair(working, budget)
{
    // An action changes the prices of its own asset alone, so each asset keeps its best until it is maintained.
    private readonly Quote[] bestOfAsset = new Quote[working.Problem.AssetCount];
    private readonly PriorityQueue<int, (double Price, int Asset)> assetsByPrice = new();

    // By year: what one more unit of growth in that year comes to, over it and all later years.
    private readonly double[] correctiveFrom = new double[working.Horizon];
    private readonly double[] fecFrom = new double[working.Horizon];
    private int pricedButNotCounted;

    protected override void ListActions(int yearOver)
    {
        assetsByPrice.Clear();
        for (var asset = 0; asset < bestOfAsset.Length; asset++)
            Enqueue(asset, yearOver);
    }

    protected override bool TryAddAction(int yearOver)
    {
        var isWithinBudget = Budget.TryCount(pricedButNotCounted);
        pricedButNotCounted = 0;
        if (!isWithinBudget || !assetsByPrice.TryDequeue(out var asset, out _))
            return false;

        Working.Apply(bestOfAsset[asset].Change);
        Enqueue(asset, yearOver);
        return true;
    }

    private void Enqueue(int asset, int yearOver)
    {
        var best = BestAction(asset, yearOver);
        bestOfAsset[asset] = best;
        if (best.Price < double.PositiveInfinity)
            assetsByPrice.Enqueue(asset, (best.Price, asset));
    }

    /// <summary>Its price is infinite if no action on this asset removes any FEC.</summary>
    private Quote BestAction(int asset, int yearOver)
    {
        var problem = Working.Problem;
        var actions = problem.ActionsOf(asset);
        var schedule = Working.Plan.Schedule(asset);
        SumLaterYears(asset, yearOver);

        var best = new Quote(double.PositiveInfinity, default);
        var growth = 1.0;
        for (var year = 0; year <= yearOver; year++)
        {
            var current = schedule[year];
            for (byte action = 0; action < actions.Count; action++)
            {
                var growthRemoved = growth * (actions.Multiplier[current] - actions.Multiplier[action]);
                var fecRemoved = growthRemoved * fecFrom[year];
                if (fecRemoved <= 0)
                    continue;

                pricedButNotCounted++;
                var outlay = problem.Network.Quantity[asset] * (actions.Cost[action] - actions.Cost[current]);
                var netCost = (problem.Discount[year] * outlay) - (growthRemoved * correctiveFrom[year]);
                var price = netCost / fecRemoved;
                if (price < best.Price)
                    best = new Quote(price, new CellChange(asset, year, action));
            }

            growth *= actions.Multiplier[current];
        }

        return best;
    }

    private void SumLaterYears(int asset, int yearOver)
    {
        var problem = Working.Problem;
        var multipliers = problem.ActionsOf(asset).Multiplier;
        var schedule = Working.Plan.Schedule(asset);
        var initialCorrective = problem.Network.InitialCorrectiveCost[asset];
        var initialFec = problem.Network.InitialFec[asset];

        var laterCorrective = 0.0;
        var laterFec = 0.0;
        for (var year = schedule.Length - 1; year >= 0; year--)
        {
            correctiveFrom[year] = laterCorrective + (problem.Discount[year] * initialCorrective);
            fecFrom[year] = laterFec + (countsAllYears || year == yearOver ? initialFec : 0);
            laterCorrective = multipliers[schedule[year]] * correctiveFrom[year];
            laterFec = multipliers[schedule[year]] * fecFrom[year];
        }
    }

    private readonly record struct Quote(double Price, CellChange Change);
}
