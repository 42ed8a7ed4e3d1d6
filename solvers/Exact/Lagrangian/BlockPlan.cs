using GridMaint.Solvers.Exact.Linear;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>A schedule for each group of a block, one after another, with their cost and use of each row.</summary>
internal sealed record BlockPlan(byte[] Schedules, double Cost, double[] Use)
{
    public double PricedCost(double[] prices) => Cost + Vectors.Dot(prices, Use);
}
