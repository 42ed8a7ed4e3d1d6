using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>The repair that takes its actions at random.</summary>
internal sealed class RandomRepair(WorkingPlan working, Random random, Budget budget) : PlainRepair(working, budget)
{
    private readonly List<CellChange> untried = [];

    protected override void ListActions(int yearOver)
    {
        untried.Clear();
        var problem = Working.Problem;
        for (var asset = 0; asset < problem.AssetCount; asset++)
        {
            if (problem.Network.InitialFec[asset] > 0)
                ListActionsOf(asset, yearOver);
        }
    }

    protected override bool TryAddAction(int yearOver)
    {
        while (untried.Count > 0)
        {
            var pick = random.Next(untried.Count);
            var change = untried[pick];
            untried[pick] = untried[^1];
            untried.RemoveAt(untried.Count - 1);

            // Its cell may have been given a stronger action since it was listed.
            if (!CostBenefitOrder.Strengthens(Working, change))
                continue;
            if (!Budget.TryCount(1))
                return false;

            Working.Apply(change);
            return true;
        }

        return false;
    }

    private void ListActionsOf(int asset, int yearOver)
    {
        var multipliers = Working.Problem.ActionsOf(asset).Multiplier;
        var schedule = Working.Plan.Schedule(asset);
        for (var year = 0; year <= yearOver; year++)
        {
            for (byte action = 0; action < multipliers.Length; action++)
            {
                if (multipliers[action] < multipliers[schedule[year]])
                    untried.Add(new CellChange(asset, year, action));
            }
        }
    }
}
