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
    private readonly NodeLoader loader;
    private readonly int[] open;
    private readonly List<int> settled = [];

    public Relaxation(Core core, Effort effort, Budget budget)
    {
        this.core = core;
        this.effort = effort;
        simplex = new DualSimplex(programme, effort, budget);
        loader = new NodeLoader(core, programme);
        open = new int[core.Choices.Length];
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
        var branches = loader.Load(parent, branch);
        effort.CountPass(programme);
        simplex.Start(parent.Prices);
        foreach (var share in parent.Shares)
        {
            if (loader.ColumnOf(share.Choice) is { } column)
                simplex.Suggest(column);
        }

        var isOptimal = simplex.Solve(cutoff - parent.SettledCost, PivotsPerRow * programme.RowCount);
        var allowance = cutoff - parent.SettledCost - simplex.Bound;
        return allowance > 0 ? Keep(parent, branches, allowance, isOptimal) : null;
    }

    /// <inheritdoc cref="NodeLoader.CountAtKeys"/>
    public double CountAtKeys(Node node, Tally tally) => loader.CountAtKeys(node, tally);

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
        kept[0] = loader.ChoiceOf(key);
        var count = 1;
        for (var column = programme.GroupStart[group]; column < programme.GroupStart[group + 1]; column++)
        {
            if (priced[column] <= ceiling && column != key)
                kept[count++] = loader.ChoiceOf(column);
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
        var choice = loader.ChoiceOf(key);
        if (!loader.IsLagrangian(choice))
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
            var key = loader.ChoiceOf(basis.Keys[group]);
            shares[count++] = new Share(loader.ChoiceOf(basis.Columns[place]), key, basis.Values[place]);
        }

        return shares[..count].ToArray();
    }
}
