namespace GridMaint.Solvers.Search;

/// <summary>Gives one cell, an asset in a year counted from 0, an action.</summary>
internal readonly record struct CellChange(int Asset, int Year, byte Action)
{
    /// <summary>Gives a cell, counted through the whole plan, one of its other actions if its type has any.</summary>
    public static CellChange Draw(Problem problem, Plan plan, int cell, Random random)
    {
        var (asset, year) = Math.DivRem(cell, plan.Horizon);
        var actions = problem.ActionsOf(asset).Count;
        var action = (plan.Cells[cell] + 1 + random.Next(actions - 1)) % actions;
        return new CellChange(asset, year, (byte)action);
    }

    /// <summary>The action at this position among those that differ from the current one.</summary>
    public static byte OtherAction(byte current, int position) => (byte)(position < current ? position : position + 1);
}
