using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>
/// Solves the linear programmes of a core's nodes. Each node keeps only the choices whose reduced cost leaves room for
/// a plan under the cutoff, so the programmes shrink as the search goes down.
/// </summary>
internal sealed class Relaxation
{
    private const int PivotsPerRow = 50;

    private readonly Core core;
    private readonly Effort effort;
    private readonly ChoiceProgramme programme = new();
    private readonly DualSimplex simplex;
    private readonly int horizon;

    // The core's choices as plain arrays, for the inner loops.
    private readonly int[] groupOf;
    private readonly int[] sizeOf;
    private readonly double[] costOf;
    private readonly double[][] useByYear;

    // The choice behind each column of the programme, and back.
    private readonly int[] choiceOf;
    private readonly int[] columnOf;

    private readonly int[] open;
    private readonly List<int> settled = [];

    public Relaxation(Core core, Effort effort, Budget budget)
    {
        this.core = core;
        this.effort = effort;
        simplex = new DualSimplex(programme, effort, budget);
        horizon = core.Room.Length;
        var count = core.Choices.Length;
        groupOf = new int[count];
        sizeOf = new int[count];
        costOf = new double[count];
        choiceOf = new int[count];
        columnOf = new int[count];
        open = new int[count];
        useByYear = new double[horizon][];
        for (var year = 0; year < horizon; year++)
            useByYear[year] = new double[count];
        for (var index = 0; index < count; index++)
        {
            var choice = core.Choices[index];
            groupOf[index] = choice.Group;
            sizeOf[index] = core.GroupOf(index).Assets.Count;
            costOf[index] = choice.CostChange;
            for (var year = 0; year < horizon; year++)
                useByYear[year][index] = choice.UseChange[year];
        }
    }

    /// <summary>The whole core, or null if it has no plan under the cutoff.</summary>
    public Node? SolveRoot(double cutoff)
    {
        var unsolved = new Node
        {
            Bound = core.Bound.Value,
            Open = [.. Enumerable.Range(0, core.Choices.Length)],
            Shares = [],
            Settled = null,
            SettledCost = core.BaseCost,
            Branches = [],
            Limits = core.Room,
            Prices = core.Bound.Prices,
        };
        return Solve(unsolved, branch: null, cutoff);
    }

    /// <summary>The part of a node that obeys a branch, or null if it has no plan under the cutoff.</summary>
    public Node? Solve(Node parent, Branch? branch, double cutoff)
    {
        var branches = Load(parent, branch);
        simplex.Start(parent.Prices);
        foreach (var share in parent.Shares)
        {
            var column = columnOf[share.Choice];
            if (column < programme.ColumnCount && choiceOf[column] == share.Choice)
                simplex.Suggest(column);
        }

        var isOptimal = simplex.Solve(cutoff - parent.SettledCost, PivotsPerRow * programme.RowCount);
        var allowance = cutoff - parent.SettledCost - simplex.Bound;
        return allowance > 0 ? Keep(parent, branches, allowance, isOptimal) : null;
    }

    /// <summary>A tally's value if every open group takes its key.</summary>
    public double CountAtKeys(Node node, Tally tally)
    {
        var count = 0.0;
        var group = -1;
        foreach (var choice in node.Open)
        {
            if (groupOf[choice] != group)
                count += (double)sizeOf[choice] * tally.WeightOf(choice);
            group = groupOf[choice];
        }

        return count;
    }

    private Branch[] Load(Node parent, Branch? branch)
    {
        var dropsChoices = branch is { TakesWholeGroup: true };
        var branches = branch is null || dropsChoices ? parent.Branches : With(parent.Branches, branch);
        programme.Clear(parent.Open.Length, horizon + branches.Length);
        LoadColumns(parent.Open, dropsChoices ? branch : null);
        LoadRows(branches);
        parent.Limits.CopyTo(programme.Limits, 0);
        if (branches != parent.Branches)
            programme.Limits[horizon + Array.IndexOf(branches, branch)] = branch!.Sign * branch.Count;
        effort.CountPass(programme);
        return branches;
    }

    // A later branch on the same tally and side is the tighter, and takes the earlier one's row.
    private static Branch[] With(Branch[] branches, Branch branch)
    {
        var earlier = Array.FindIndex(branches, other => other.Tally == branch.Tally && other.IsUp == branch.IsUp);
        if (earlier < 0)
            return [.. branches, branch];
        Branch[] replaced = [.. branches];
        replaced[earlier] = branch;
        return replaced;
    }

    private void LoadColumns(int[] choices, Branch? filter)
    {
        var filteredGroup = filter?.Tally.Group ?? -1;
        var group = -1;
        foreach (var choice in choices)
        {
            if (groupOf[choice] == filteredGroup && (filter!.Tally.WeightOf(choice) > 0) != filter.IsUp)
                continue;
            if (groupOf[choice] != group)
                programme.AddGroup(sizeOf[choice]);
            group = groupOf[choice];
            var column = programme.AddColumn(costOf[choice]);
            choiceOf[column] = choice;
            columnOf[choice] = column;
        }
    }

    private void LoadRows(Branch[] branches)
    {
        var choices = choiceOf.AsSpan(0, programme.ColumnCount);
        for (var year = 0; year < horizon; year++)
        {
            var row = programme.Rows[year].AsSpan(0, choices.Length);
            var use = useByYear[year];
            for (var column = 0; column < choices.Length; column++)
                row[column] = use[choices[column]];
        }

        for (var index = 0; index < branches.Length; index++)
        {
            var row = programme.Rows[horizon + index].AsSpan(0, choices.Length);
            var tally = branches[index].Tally;
            var sign = branches[index].Sign;
            for (var column = 0; column < choices.Length; column++)
                row[column] = sign * tally.WeightOf(choices[column]);
        }
    }

    private Node Keep(Node parent, Branch[] branches, double allowance, bool isOptimal)
    {
        var limits = programme.Limits[..programme.RowCount];
        var settledCost = parent.SettledCost;
        var openCount = 0;
        settled.Clear();
        for (var group = 0; group < programme.GroupCount; group++)
        {
            var kept = KeepChoices(group, allowance, open.AsSpan(openCount));
            if (kept > 1)
                openCount += kept;
            else
                settledCost += Settle(group, limits);
        }

        return new Node
        {
            Bound = Math.Max(parent.Bound, parent.SettledCost + simplex.Bound),
            Open = open[..openCount],
            Shares = isOptimal ? Shares() : [],
            IsSolved = isOptimal,
            Settled = settled.Count > 0 ? new Settled(settled.ToArray(), parent.Settled) : parent.Settled,
            SettledCost = settledCost,
            Branches = branches,
            Limits = limits,
            Prices = simplex.Prices.ToArray(),
        };
    }

    /// <summary>Lists a group's key and its other choices within the allowance, and says how many they are.</summary>
    private int KeepChoices(int group, double allowance, Span<int> kept)
    {
        var priced = simplex.PricedCosts;
        var ceiling = simplex.LeastPricedCost(group) + allowance;
        var key = simplex.Basis.Keys[group];
        kept[0] = choiceOf[key];
        var count = 1;
        for (var column = programme.GroupStart[group]; column < programme.GroupStart[group + 1]; column++)
        {
            if (priced[column] <= ceiling && column != key)
                kept[count++] = choiceOf[column];
        }

        return count;
    }

    /// <summary>Takes a group's key out of the limits, and returns its cost.</summary>
    private double Settle(int group, double[] limits)
    {
        var key = simplex.Basis.Keys[group];
        var size = programme.GroupSize[group];
        for (var row = 0; row < limits.Length; row++)
            limits[row] -= size * programme.Rows[row][key];
        var choice = choiceOf[key];
        var isLagrangian = choice == 0 || groupOf[choice - 1] != groupOf[choice];
        if (!isLagrangian)
            settled.Add(choice);
        return size * programme.Cost[key];
    }

    private Share[] Shares()
    {
        var basis = simplex.Basis;
        Span<Share> shares = stackalloc Share[programme.RowCount];
        var count = 0;
        for (var place = 0; place < shares.Length; place++)
        {
            var group = basis.GroupAt(place);
            if (group < 0)
                continue;
            var key = choiceOf[basis.Keys[group]];
            shares[count++] = new Share(choiceOf[basis.Columns[place]], key, basis.Values[place]);
        }

        return shares[..count].ToArray();
    }
}
