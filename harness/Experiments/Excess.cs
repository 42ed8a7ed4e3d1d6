using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>The first year in which a plan passes its limit.</summary>
internal sealed record Excess(int Year, double Fec, double Limit)
{
    /// <summary>Null if the plan is feasible.</summary>
    public static Excess? Of(Problem problem, Evaluation evaluation) => Enumerable.Range(1, problem.Horizon)
        .Where(year => !problem.IsWithinLimit(year, evaluation.Fec[year]))
        .Select(year => new Excess(year, evaluation.Fec[year], problem.FecLimits[year - 1]))
        .FirstOrDefault();

    public override string ToString() => $"FEC {Fec:0.#########} in year {Year}, over the limit of {Limit}";
}
