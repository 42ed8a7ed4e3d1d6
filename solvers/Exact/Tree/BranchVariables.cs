using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Tree;

/// <summary>The variables of a core. Each is made once, when first asked for, so that it keeps its record.</summary>
internal sealed class BranchVariables(Problem problem, Core core)
{
    private const double LargestWholeQuantity = 1000;

    private readonly BranchVariable?[]?[] byGrowth = new BranchVariable?[]?[core.Choices.Length];
    private readonly BranchVariable?[] byChoice = new BranchVariable?[core.Choices.Length];
    private readonly Dictionary<ScheduleLattice, BranchVariable?[]> byWork = [];

    /// <summary>The assets of a choice's group whose rate in a year is at least as high as under that choice.</summary>
    public BranchVariable RateAtLeast(int choice, int year)
    {
        var variables = byGrowth[choice] ??= new BranchVariable?[problem.Horizon];
        if (variables[year] is { } known)
            return known;

        var (first, end) = GroupRangeOf(choice);
        var level = NodeOf(choice, year);
        var weights = new int[end - first];
        var variable = OfGroup(first, weights);
        for (var other = first; other < end; other++)
        {
            var node = NodeOf(other, year);
            weights[other - first] = node >= level ? 1 : 0;
            if (node == level)
                (byGrowth[other] ??= new BranchVariable?[problem.Horizon])[year] = variable;
        }

        return variable;
    }

    /// <summary>The assets that take one choice.</summary>
    public BranchVariable Taking(int choice) => byChoice[choice] ??= OfGroup(choice, [1]);

    /// <summary>
    /// How often an action is taken, up to a year, on all assets with the same actions as a choice's. Their costs are
    /// then multiples of one amount, which the bound cannot see until this is a whole number.
    /// </summary>
    public BranchVariable WorkDone(int choice, int year, byte action)
    {
        var lattice = LatticeOf(choice);
        if (!byWork.TryGetValue(lattice, out var variables))
        {
            variables = new BranchVariable?[problem.Horizon * lattice.Actions.Count];
            byWork.Add(lattice, variables);
        }

        return variables[(action * problem.Horizon) + year] ??= CountWork(lattice, year, action);
    }

    private ScheduleLattice LatticeOf(int choice) => core.GroupOf(choice).Lattice;

    private BranchVariable OfGroup(int first, int[] weights) =>
        new(first, weights, core.Choices[first].Group, core.GroupOf(first).Assets.Count);

    private BranchVariable CountWork(ScheduleLattice lattice, int year, byte action)
    {
        var weights = new int[core.Choices.Length];
        for (var choice = 0; choice < weights.Length; choice++)
        {
            var quantity = problem.Network.Quantity[core.GroupOf(choice).First];
            if (LatticeOf(choice) == lattice && double.IsInteger(quantity) && quantity <= LargestWholeQuantity)
                weights[choice] = (int)quantity * core.Choices[choice].Schedule.AsSpan(0, year + 1).Count(action);
        }

        return new BranchVariable(0, weights, group: -1, groupSize: 0);
    }

    private (int First, int End) GroupRangeOf(int choice)
    {
        var first = choice;
        while (!core.IsFirstOfGroup(first))
            first--;
        var end = choice + 1;
        while (end < core.Choices.Length && !core.IsFirstOfGroup(end))
            end++;
        return (first, end);
    }

    private int NodeOf(int choice, int year) =>
        LatticeOf(choice).NodeAfter(core.Choices[choice].Schedule.AsSpan(0, year + 1));
}
