namespace GridMaint.Solvers.Exact;

/// <summary>The tallies of a core. Each is made once, when first asked for, so that it keeps its record.</summary>
internal sealed class Tallies(Problem problem, Core core)
{
    private const double LargestWholeQuantity = 1000;

    private readonly Tally?[]?[] byGrowth = new Tally?[]?[core.Choices.Length];
    private readonly Tally?[] byChoice = new Tally?[core.Choices.Length];
    private readonly Dictionary<ScheduleLattice, Tally?[]> byWork = [];

    /// <summary>The assets of a choice's group whose rate in a year is at least as high as under that choice.</summary>
    public Tally AtLeastAsWorn(int choice, int year)
    {
        var tallies = byGrowth[choice] ??= new Tally?[problem.Horizon];
        if (tallies[year] is { } known)
            return known;

        var (first, end) = RivalsOf(choice);
        var level = NodeOf(choice, year);
        var weights = new int[end - first];
        var tally = OfGroup(first, weights);
        for (var rival = first; rival < end; rival++)
        {
            var node = NodeOf(rival, year);
            weights[rival - first] = node >= level ? 1 : 0;
            if (node == level)
                (byGrowth[rival] ??= new Tally?[problem.Horizon])[year] = tally;
        }

        return tally;
    }

    /// <summary>The assets that take one choice.</summary>
    public Tally Taking(int choice) => byChoice[choice] ??= OfGroup(choice, [1]);

    /// <summary>
    /// How often an action is taken, up to a year, on all assets with the same actions as a choice's. Their costs are
    /// then multiples of one amount, which the bound cannot see until this is a whole number.
    /// </summary>
    public Tally WorkDone(int choice, int year, byte action)
    {
        var lattice = LatticeOf(choice);
        if (!byWork.TryGetValue(lattice, out var tallies))
        {
            tallies = new Tally?[problem.Horizon * lattice.Actions.Count];
            byWork.Add(lattice, tallies);
        }

        return tallies[(action * problem.Horizon) + year] ??= CountWork(lattice, year, action);
    }

    private ScheduleLattice LatticeOf(int choice) => core.GroupOf(choice).Lattice;

    private Tally OfGroup(int first, int[] weights) =>
        new(first, weights, core.Choices[first].Group, core.GroupOf(first).Assets.Count);

    private Tally CountWork(ScheduleLattice lattice, int year, byte action)
    {
        var weights = new int[core.Choices.Length];
        for (var choice = 0; choice < weights.Length; choice++)
        {
            var quantity = problem.Network.Quantity[core.GroupOf(choice).First];
            if (LatticeOf(choice) == lattice && double.IsInteger(quantity) && quantity <= LargestWholeQuantity)
                weights[choice] = (int)quantity * core.Choices[choice].Schedule.AsSpan(0, year + 1).Count(action);
        }

        return new Tally(0, weights, group: -1, groupSize: 0);
    }

    private (int First, int End) RivalsOf(int choice)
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
