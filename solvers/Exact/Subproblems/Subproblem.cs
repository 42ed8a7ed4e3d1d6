using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Tree;

namespace GridMaint.Solvers.Exact.Subproblems;

/// <summary>
/// The plans that some decisions on large assets allow; at first, all plans. Over a long horizon it first raises its
/// bound with cuts. Then it searches ever larger cores, each for a while, until one holds every schedule that can
/// still matter or the subproblem is better divided.
/// </summary>
internal sealed class Subproblem(ExactRun run, LagrangianBound lagrangian, double knownBound)
{
    private const int CoreGrowth = 4;

    // In schedules times rows.
    private const int LargestCore = 1 << 22;

    // A core that cannot finish the proof serves mainly to improve the plan, and gets this much work for its size.
    private const double WorkPerSchedule = 3e-5;

    private const double WorkPerAdvance = 0.005;

    // Rounds of cuts go on while each closes this share of the gap.
    private const double LeastShareCut = 0.02;

    // Dividing doubles what is left to search, so it must close this share of the gap while cores are cheap.
    // The larger the cores that have failed, the less is asked.
    private const double LeastShareDivided = 0.05;
    private const double CheapCore = 1024;

    private CoreSelector? selector;
    private Core? core;
    private BranchAndBound? tree;
    private LagrangianBound[] parts = [];
    private bool isCutting = run.IsLongHorizon;
    private int coreSize;
    private double workLeftForCore;

    /// <summary>No plan in the subproblem costs less.</summary>
    public double Bound { get; private set; } = Math.Max(knownBound, lagrangian.Value);

    /// <summary>About how much memory it holds.</summary>
    public long Bytes => ((1 + parts.Length) * lagrangian.Bytes) + (core?.Bytes ?? 0) + (tree?.Bytes ?? 0);

    private bool IsLastCore => core!.Outside >= run.Bounds.Cutoff || IsLargestCore;

    private bool IsLargestCore => (long)CoreGrowth * coreSize * lagrangian.Prices.Length > LargestCore;

    /// <summary>Works for a short while, and returns what is left to search: itself, its parts or nothing.</summary>
    public Subproblem[] Advance(Rounding rounding, bool hasMemory)
    {
        if (isCutting)
        {
            isCutting = AddCuts();
            return [this];
        }

        if (tree is null)
        {
            if (core is not null && hasMemory && IsBetterDivided())
                return Parts();
            if (!StartNextCore(rounding))
                return [this];
        }

        Search(tree!, hasMemory);
        Bound = Math.Max(Bound, Math.Min(tree!.Bound, core!.Outside));
        if (IsLastCore)
            return tree.IsFinished ? LeftByLastCore(hasMemory) : [this];
        if (tree.IsFinished || workLeftForCore <= 0)
            tree = null;
        return [this];
    }

    private Subproblem[] Parts() => Array.ConvertAll(parts, part => new Subproblem(run, part, Bound));

    /// <summary>If even the largest core was too small for a proof, any division is better than giving up.</summary>
    private Subproblem[] LeftByLastCore(bool hasMemory)
    {
        if (Bound >= run.Bounds.Cutoff || !hasMemory)
            return [];
        if (parts.Length == 0)
            parts = LargeAssets.Divide(run, lagrangian, leastPricedFec: 0);
        return Parts();
    }

    /// <summary>Says whether another round is worth its work.</summary>
    private bool AddCuts()
    {
        if (lagrangian.WithMoreCuts(run) is not { } tighter || tighter.Value <= lagrangian.Value)
            return false;
        var gap = run.Bounds.Cutoff - lagrangian.Value;
        var hasGainedEnough = tighter.Value - lagrangian.Value >= LeastShareCut * gap;
        lagrangian = tighter;
        Bound = Math.Max(Bound, tighter.Value);
        return hasGainedEnough;
    }

    private bool StartNextCore(Rounding rounding)
    {
        selector ??= new CoreSelector(run, lagrangian);
        coreSize = coreSize == 0 ? run.FirstCoreSize : CoreGrowth * coreSize;
        core = selector.Select(coreSize);
        if (core is null)
            return false;
        tree = new BranchAndBound(run, core, rounding);
        workLeftForCore = WorkPerSchedule * coreSize;
        return true;
    }

    private void Search(BranchAndBound search, bool hasMemory)
    {
        var start = run.Work.Units;
        var end = start + (IsLastCore ? WorkPerAdvance : Math.Min(WorkPerAdvance, workLeftForCore));

        // The last core goes on past the gap asked, so that a short proof ends at the very optimum.
        bool MustStop() => IsLastCore ? run.Budget.IsSpent : run.IsOver;

        while (!search.IsFinished && run.Work.Units <= end && !MustStop())
            search.Step(hasMemory);
        workLeftForCore -= run.Work.Units - start;
    }

    /// <summary>Whether one part gains a fair share of the gap, and more than the last core could.</summary>
    private bool IsBetterDivided()
    {
        var leastShare = LeastShareDivided * Math.Min(1, CheapCore / coreSize);
        var gap = run.Bounds.Cutoff - lagrangian.Value;
        var leastGain = Math.Max(leastShare * gap, core!.Outside - lagrangian.Value);
        if (parts.Length == 0)
            parts = LargeAssets.Divide(run, lagrangian, leastGain);
        return Array.Exists(parts, part => part.Value - lagrangian.Value >= leastGain);
    }
}
