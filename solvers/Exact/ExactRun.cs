using GridMaint.Solvers.Exact.Schedules;
using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact;

/// <summary>What every part of one run of the exact solver shares.</summary>
internal sealed class ExactRun
{
    public ExactRun(
        Problem problem,
        double gap,
        Budget budget,
        IProgress<SolverProgress>? progress = null,
        int widestLattice = AssetGroup.WidestLattice)
    {
        Problem = problem;
        Budget = budget;
        Bounds = new SearchBounds(problem, gap, budget, progress);
        Groups = AssetGroup.Merge(problem, widestLattice);
        Headroom = new Headroom(problem);
        Pricer = new SchedulePricer(problem, Groups, Headroom, Work);
        BoundTolerance = Math.Clamp(gap / 100, 1e-11, 1e-6);
    }

    public Problem Problem { get; }

    public Budget Budget { get; }

    public WorkCounter Work { get; } = new();

    public SearchBounds Bounds { get; }

    /// <summary>The whole network's groups, unrestricted.</summary>
    public AssetGroup[] Groups { get; }

    public Headroom Headroom { get; }

    public SchedulePricer Pricer { get; }

    /// <summary>How near a Lagrangian bound must come to the highest possible, relatively.</summary>
    public double BoundTolerance { get; }

    /// <summary>Up to this many years, branching alone is quicker than with cuts and windows.</summary>
    public int LongestShortHorizon { get; init; } = 6;

    public bool IsLongHorizon => Problem.Horizon > LongestShortHorizon;

    public int FirstCoreSize { get; init; } = 256;

    /// <summary>The memory that the search may hold, after which it goes depth-first.</summary>
    public long MostBytes { get; init; } = 256 << 20;

    /// <summary>How often rounding error cut the bound or the search short. The result is still true.</summary>
    public int NumericalStops { get; set; }

    public bool IsOver => Bounds.IsCertified || Budget.IsSpent;
}
