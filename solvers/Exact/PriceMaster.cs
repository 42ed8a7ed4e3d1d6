using Google.OrTools.LinearSolver;

namespace GridMaint.Solvers.Exact;

/// <summary>
/// The linear programme that mixes the plans seen so far, one mixture per block of assets, at least cost.
/// Its duals are the next prices to try, and its value caps the Lagrangian bound.
/// </summary>
internal sealed class PriceMaster : IDisposable
{
    private readonly Solver lp = Solver.CreateSolver("GLOP");
    private readonly Objective objective;
    private readonly Constraint[] years;
    private readonly Constraint[] blocks;
    private readonly List<(Variable Share, int Block, double[]? Prices)> columns = [];
    private readonly double fecUnit;
    private readonly double costUnit;

    public PriceMaster(int horizon, int blockCount, double[] capacity, double typicalCost)
    {
        // Units that bring the coefficients near 1, whatever the network's size and currency.
        fecUnit = Math.Max(capacity.Max(), 1e-6) / blockCount;
        costUnit = Math.Max(typicalCost, 1e-9) / blockCount;
        years = [.. Enumerable.Range(0, horizon).Select(year => lp.MakeConstraint(double.NegativeInfinity, capacity[year] / fecUnit))];
        blocks = [.. Enumerable.Range(0, blockCount).Select(_ => lp.MakeConstraint(1, 1))];
        objective = lp.Objective();
        objective.SetMinimization();

        // Presolve would throw away the basis that makes each solve a few pivots.
        lp.SetSolverSpecificParametersAsString("use_preprocessing:false dual_feasibility_tolerance:1e-10");
    }

    public void Add(int block, double cost, ReadOnlySpan<double> fec, double[]? prices)
    {
        var share = lp.MakeNumVar(0, double.PositiveInfinity, "");
        columns.Add((share, block, prices));
        objective.SetCoefficient(share, cost / costUnit);
        blocks[block].SetCoefficient(share, 1);
        for (var year = 0; year < fec.Length; year++)
            years[year].SetCoefficient(share, fec[year] / fecUnit);
    }

    /// <summary>Writes the prices and returns the mixture's cost, or null if the engine found no reliable answer.</summary>
    public double? Solve(Span<double> prices)
    {
        if (lp.Solve() != Solver.ResultStatus.OPTIMAL)
            return null;
        for (var year = 0; year < prices.Length; year++)
            prices[year] = Math.Max(0, -years[year].DualValue()) * costUnit / fecUnit;
        return objective.Value() * costUnit;
    }

    /// <summary>The cheapest mixture, or null if the engine found no reliable answer.</summary>
    public List<Ingredient>? Mix() => lp.Solve() != Solver.ResultStatus.OPTIMAL
        ? null
        : [.. columns.Select(column => new Ingredient(column.Block, column.Share.SolutionValue(), column.Prices)).Where(ingredient => ingredient.Share > 0)];

    public void Dispose() => lp.Dispose();
}
