using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>What a network does when it is left alone.</summary>
internal static class NoMaintenance
{
    public static Evaluation Of(Problem problem) =>
        problem.Evaluate(new Plan(problem.Network.Assets.Count, problem.Horizon));

    /// <summary>The FEC of year 0, before any asset has aged.</summary>
    public static double FecToday(Network network) =>
        Of(new Problem(network, horizon: 1, fecLimit: 0, interestRate: 0)).Fec[0];
}
