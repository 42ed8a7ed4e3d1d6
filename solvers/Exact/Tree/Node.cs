namespace GridMaint.Solvers.Exact.Tree;

/// <summary>In a linear solution, some of a group's assets take this choice instead of the group's key.</summary>
internal readonly record struct Share(int Choice, int Key, double Assets);

/// <summary>Choices that whole groups are left with, after those that were fixed nearer the root.</summary>
internal sealed record FixedChoices(int[] Choices, FixedChoices? Earlier);

/// <summary>A part of the core that may still hold a better plan, with its linear solution.</summary>
internal sealed class Node
{
    /// <summary>No plan in this part costs less.</summary>
    public required double Bound { get; init; }

    /// <summary>The choices of the groups that have several left, by group. Each group's key comes first.</summary>
    public required int[] Open { get; init; }

    /// <summary>Where the linear solution departs from the keys.</summary>
    public required Share[] Shares { get; init; }

    /// <summary>False if the linear solution was not found. The bound holds all the same.</summary>
    public bool IsSolved { get; init; }

    public required FixedChoices? Fixed { get; init; }

    /// <summary>The cost of the Lagrangian plan with the fixed choices.</summary>
    public required double FixedCost { get; init; }

    /// <summary>The branches that are rows of the linear programme, after a row for each year.</summary>
    public required Branch[] Branches { get; init; }

    /// <summary>Each row's limit, less what the fixed choices use.</summary>
    public required double[] Limits { get; init; }

    public required double[] Prices { get; init; }

    /// <summary>About how much memory it holds.</summary>
    public long Bytes => 400 + (4 * Open.Length) + (32 * Limits.Length);

    public Branch? BranchOn(BranchVariable variable, bool isUp) =>
        Array.Find(Branches, branch => branch.Variable == variable && branch.IsUp == isUp);

    /// <summary>The plan nearest to the linear solution. It may be over the limit.</summary>
    public Plan Rounded(Core core) => core.PlanWith(RoundedCounts(core));

    /// <summary>How many assets take each of the core's choices in that plan.</summary>
    public int[] RoundedCounts(Core core)
    {
        var counts = new int[core.Choices.Length];
        for (var fixedChoices = Fixed; fixedChoices is not null; fixedChoices = fixedChoices.Earlier)
        {
            foreach (var choice in fixedChoices.Choices)
                counts[choice] = core.GroupOf(choice).Assets.Count;
        }

        var group = -1;
        foreach (var choice in Open)
        {
            if (core.Choices[choice].Group != group)
                counts[choice] = core.GroupOf(choice).Assets.Count;
            group = core.Choices[choice].Group;
        }

        foreach (var share in Shares)
        {
            var moved = Math.Clamp((int)Math.Round(share.Assets), 0, counts[share.Key]);
            counts[share.Choice] += moved;
            counts[share.Key] -= moved;
        }

        return counts;
    }
}
