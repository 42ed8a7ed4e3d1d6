using GridMaint.Solvers.Exact.Linear;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact.Tree;

/// <summary>
/// Solves the linear programmes of a core's nodes. Each node keeps only the choices whose reduced cost leaves room for
/// a plan under the cutoff, so the programmes shrink as the search goes down.
/// </summary>
internal sealed class Relaxation
{
    private const int PivotsPerRow = 50;
    private const int StepsPerColumn = 20;

    private readonly Core core;
    private readonly WorkCounter work;
    private readonly ChoiceProgramme programme = new();
    private readonly DualSimplex simplex;
    private readonly NodeLoader loader;
    private readonly int[] open;
    private readonly List<int> fixedChoices = [];

    public Relaxation(Core core, WorkCounter work, Budget budget)
    {
        this.core = core;
        this.work = work;
        simplex = new DualSimplex(programme, work, budget);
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
            Fixed = null,
            FixedCost = core.BaseCost,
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
        work.Count(programme.ColumnCount * (StepsPerColumn + (long)programme.RowCount));
        simplex.Start(parent.Prices);
        foreach (var share in parent.Shares)
        {
            if (loader.ColumnOf(share.Choice) is { } column)
                simplex.Suggest(column);
        }

        var isOptimal = simplex.Solve(cutoff - parent.FixedCost, PivotsPerRow * programme.RowCount);
        var allowance = cutoff - parent.FixedCost - simplex.Bound;
        return allowance > 0 ? Keep(parent, branches, allowance, isOptimal) : null;
    }

    /// <inheritdoc cref="NodeLoader.CountAtKeys"/>
    public double CountAtKeys(Node node, BranchVariable variable) => loader.CountAtKeys(node, variable);

    private Node Keep(Node parent, Branch[] branches, double allowance, bool isOptimal)
    {
        var limits = programme.Limits[..programme.RowCount];
        var fixedCost = parent.FixedCost;
        var openCount = 0;
        fixedChoices.Clear();
        for (var group = 0; group < programme.GroupCount; group++)
        {
            var kept = KeepChoices(group, allowance, open.AsSpan(openCount));
            if (kept > 1)
                openCount += kept;
            else
                fixedCost += Fix(group, limits);
        }

        return new Node
        {
            Bound = Math.Max(parent.Bound, parent.FixedCost + simplex.Bound),
            Open = open[..openCount],
            Shares = isOptimal ? Shares() : [],
            IsSolved = isOptimal,
            Fixed = fixedChoices.Count > 0 ? new FixedChoices(fixedChoices.ToArray(), parent.Fixed) : parent.Fixed,
            FixedCost = fixedCost,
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
    private double Fix(int group, double[] limits)
    {
        var key = simplex.Basis.Keys[group];
        var size = programme.GroupSize[group];
        for (var row = 0; row < limits.Length; row++)
            limits[row] -= size * programme.Rows[row][key];
        var choice = loader.ChoiceOf(key);
        if (!loader.IsLagrangian(choice))
            fixedChoices.Add(choice);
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
