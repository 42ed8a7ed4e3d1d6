using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>Adds maintenance, in or before the first year that is over the limit, until no year is.</summary>
internal abstract class PlainRepair(WorkingPlan working, Budget budget)
{
    protected WorkingPlan Working => working;

    protected Budget Budget => budget;

    /// <summary>Says whether the plan ends feasible.</summary>
    public bool Run()
    {
        var listedYear = -1;
        while (!working.IsFeasible)
        {
            var year = FirstYearOver();
            if (year != listedYear)
                ListActions(year);
            listedYear = year;

            if (!TryAddAction(year))
                return false;
        }

        return true;
    }

    /// <summary>Gathers the actions that would lower the FEC of this year.</summary>
    protected abstract void ListActions(int yearOver);

    /// <summary>False if no action is left, or the budget is spent.</summary>
    protected abstract bool TryAddAction(int yearOver);

    private int FirstYearOver()
    {
        var room = working.Room;
        var tightest = 0;
        for (var year = 0; year < room.Length; year++)
        {
            if (room[year] < 0)
                return year;
            if (room[year] < room[tightest])
                tightest = year;
        }

        // The plan is over by less than the rounding of the running sums.
        return tightest;
    }
}
