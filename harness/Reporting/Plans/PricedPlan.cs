using GridMaint.Experiments;
using GridMaint.Solvers;

namespace GridMaint.Reporting.Plans;

/// <summary>A plan with its costs, its FEC and its list of work.</summary>
internal sealed class PricedPlan(Problem problem, Plan plan)
{
    /// <summary>A chart or a list can name this many assets and still be read.</summary>
    public const int MostAssetsNamed = 45;

    public Problem Problem => problem;

    public Evaluation Evaluation { get; } = problem.Evaluate(plan);

    /// <summary>For years 0 to the horizon, the interruptions of the worst-served customers.</summary>
    public IReadOnlyList<double> WorstFec => field ??= WorstServed.FecByYear(problem.Network, plan);

    public IReadOnlyList<Work> Jobs { get; } = [.. Work.Of(problem.Network, plan)];

    /// <summary>Whether so few assets get work that each can be named.</summary>
    public bool IsFewAssets => !Jobs.DistinctBy(job => job.Asset.Id).Skip(MostAssetsNamed).Any();
}
