namespace GridMaint.Solvers.Exact.Tree;

/// <summary>Searches one core. It takes the node of lowest bound, and dives from there, which finds plans.</summary>
internal sealed class BranchAndBound
{
    // The share of the work that goes to rounding nodes.
    private const double RoundingShare = 0.25;

    private readonly ExactRun run;
    private readonly Core core;
    private readonly Rounding rounding;
    private readonly Brancher brancher;
    private readonly PriorityQueue<Node, double> waiting = new();
    private readonly Stack<Node> diving = new();
    private double unresolvedBound = double.PositiveInfinity;
    private double nextRounding;

    public BranchAndBound(ExactRun run, Core core, Rounding rounding)
    {
        this.run = run;
        this.core = core;
        this.rounding = rounding;
        var relaxation = new Relaxation(core, run.Work, run.Budget);
        brancher = new Brancher(core, new BranchVariables(run.Problem, core), relaxation);
        if (relaxation.SolveRoot(Cutoff) is { } root)
            diving.Push(root);
    }

    public bool IsFinished => diving.Count == 0 && WaitingBound >= Cutoff;

    /// <summary>No plan within the core costs less.</summary>
    public double Bound
    {
        get
        {
            var least = Math.Min(Math.Min(WaitingBound, unresolvedBound), Cutoff);
            foreach (var node in diving)
                least = Math.Min(least, node.Bound);
            return least;
        }
    }

    /// <summary>About how much memory the waiting nodes hold.</summary>
    public long Bytes { get; private set; }

    private double Cutoff => run.Bounds.Cutoff;

    private double WaitingBound => waiting.TryPeek(out _, out var least) ? least : double.PositiveInfinity;

    /// <summary>Splits or closes one node. With no memory to spare, the search goes depth-first.</summary>
    public void Step(bool hasMemory)
    {
        var node = Next();
        if (node.Bound < Cutoff && run.Work.Units >= nextRounding)
            Round(node);
        if (node.Bound >= Cutoff)
            return;

        run.Budget.Count(1);
        var split = brancher.Split(node, Cutoff) ?? TakePlan(node);
        var isUpBetter = split.Down is null || split.Up?.Bound < split.Down.Bound;
        var better = isUpBetter ? split.Up : split.Down;
        var worse = isUpBetter ? split.Down : split.Up;
        if (worse is not null && hasMemory)
            Postpone(worse);
        else if (worse is not null)
            diving.Push(worse);
        if (better is not null)
            diving.Push(better);
    }

    /// <summary>Finds a plan without waiting for a dive to end.</summary>
    private void Round(Node node)
    {
        var start = run.Work.Units;
        rounding.RepairWithin(core, node.Rounded(core));
        nextRounding = start + ((run.Work.Units - start) / RoundingShare);
    }

    private Node Next()
    {
        if (diving.Count > 0)
            return diving.Pop();
        Bytes -= waiting.Peek().Bytes;
        return waiting.Dequeue();
    }

    private void Postpone(Node node)
    {
        waiting.Enqueue(node, node.Bound);
        Bytes += node.Bytes;
    }

    /// <summary>Offers the plan of a node with no fraction, and returns what rounding error leaves open.</summary>
    private Split TakePlan(Node node)
    {
        var plan = node.Rounded(core);
        run.Bounds.Offer(plan);
        rounding.RepairWithin(core, plan);
        if (node.Bound >= Cutoff || node.Open.Length == 0)
            return Split.Closed;
        var belowPlan = node.IsSolved && IndexOfFirstYearOver(plan) is { } yearIndex
            ? brancher.SplitBelowPlan(node, yearIndex, Cutoff)
            : null;
        if ((belowPlan ?? brancher.Bisect(node, Cutoff)) is { } split)
            return split;

        // Only one plan is left in the node, and it was not the one offered unless the linear programme was solved.
        if (!node.IsSolved)
        {
            run.NumericalStops++;
            unresolvedBound = Math.Min(unresolvedBound, node.Bound);
        }

        return Split.Closed;
    }

    /// <summary>From 0, as the core counts years. Null if the plan keeps every limit.</summary>
    private int? IndexOfFirstYearOver(Plan plan)
    {
        var fec = run.Problem.Evaluate(plan).Fec;
        for (var year = 1; year <= plan.Horizon; year++)
        {
            if (!run.Problem.IsWithinLimit(year, fec[year]))
                return year - 1;
        }

        return null;
    }
}
