using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Running.Store;
using GridMaint.Statistics.Tests;
using MathNet.Numerics.Statistics;

namespace GridMaint.Statistics;

/// <summary>
/// One solver's runs on one scenario. It has figures only if every run has a plan,
/// so a mean is never of fewer runs than it claims.
/// </summary>
internal sealed class SolverSummary
{
    public SolverSummary(IReadOnlyList<FoundRun> runs, PublishedCosts? published)
    {
        Runs = runs;
        Published = published;
        Costs = runs.All(run => run.Result?.Cost is not null) ? [.. runs.Select(run => run.Result!.Cost!.Value)] : [];
        if (Costs.Count == 0)
            return;
        Best = Costs.Min();
        Mean = Box.MeanOf(Costs);
        Seconds = runs.Average(run => run.Result!.Seconds);
    }

    public IReadOnlyList<FoundRun> Runs { get; }

    public PublishedCosts? Published { get; }

    public IReadOnlyList<double> Costs { get; }

    public double? Best { get; }

    public double? Mean { get; }

    public double? Seconds { get; }

    public double? Median => HasCosts ? Box.Of(Costs).Median : null;

    public double? Worst => HasCosts ? Costs.Max() : null;

    /// <summary>Of the sample, so it takes two runs.</summary>
    public double? StandardDeviation => Costs.Count > 1 ? Costs.StandardDeviation() : null;

    public SolverEntry Solver => Runs[0].Task.Solver;

    public bool HasCosts => Costs.Count > 0;

    /// <summary>How many of its runs have another method's plan.</summary>
    public int Fallbacks => Runs.Count(run => run.Fallback is not null);

    /// <summary>Whether its figures say something of the solver itself.</summary>
    public bool HasOwnCosts => HasCosts && Fallbacks == 0;

    public int FinishedRuns => Runs.Count(run => run.IsFinished);

    public bool AllTie => HasCosts && Ranks.AreTied(Costs.Min(), Costs.Max());
}
