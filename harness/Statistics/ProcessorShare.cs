using GridMaint.Running;
using GridMaint.Running.Store;

namespace GridMaint.Statistics;

/// <summary>How much of a processor the timed runs really had.</summary>
internal static class ProcessorShare
{
    private const double LeastTrusted = 0.8;

    // Less time than this is within the grain of the processor's clock, or of one hiccup.
    private const double FewestSeconds = 0.5;

    /// <summary>The share of the solver that got least, if that is too little for times to be trusted.</summary>
    public static double? IfTooLow(IEnumerable<FoundRun> runs)
    {
        var timed = runs.Where(run => run.Result?.Load is not null);
        var shares = from ofSolver in timed.GroupBy(run => run.Task.Solver, run => run.Result!)
                     let seconds = ofSolver.Sum(result => result.Seconds)
                     where seconds >= FewestSeconds
                     select ofSolver.Sum(SecondsOnAProcessor) / seconds;
        var lowest = shares.DefaultIfEmpty(1).Min();
        return lowest < LeastTrusted ? lowest : null;
    }

    // A program's processor time is not known, but it cannot have had more than its part of the cores.
    private static double SecondsOnAProcessor(RunResult result)
    {
        var load = result.Load!;
        return load.ProcessorSeconds ?? result.Seconds * Math.Min(1, (double)load.Cores / load.Jobs);
    }
}
