using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Exact.Linear;

/// <summary>
/// Solves a <see cref="ChoiceProgramme"/> from any prices on its rows. Every set of prices proves a bound, and
/// <see cref="Bound"/> is worked out from the prices alone, so rounding error in the pivots can only weaken it.
/// </summary>
internal sealed class DualSimplex
{
    // How far outside a row's limit a solution may lie.
    private const double RowTolerance = 1e-11;

    // Priced costs within this share of their terms are equal.
    private const double TieTolerance = 1e-12;

    private readonly ChoiceProgramme programme;
    private readonly WorkCounter work;
    private readonly Budget budget;
    private readonly RatioTest ratioTest;
    private double[] prices = [];
    private double[] direction = [];
    private double[] priced = [];
    private double[] drift = [];
    private int[] cheapest = [];

    public DualSimplex(ChoiceProgramme programme, WorkCounter work, Budget budget)
    {
        this.programme = programme;
        this.work = work;
        this.budget = budget;
        Basis = new Basis(programme);
        ratioTest = new RatioTest(programme, Basis);
    }

    public Basis Basis { get; }

    public ReadOnlySpan<double> Prices => prices.AsSpan(0, programme.RowCount);

    /// <summary>No solution costs less.</summary>
    public double Bound { get; private set; }

    /// <summary>Each column's cost plus its rows at their prices.</summary>
    public ReadOnlySpan<double> PricedCosts => priced.AsSpan(0, programme.ColumnCount);

    /// <summary>The least priced cost in a group. What a column has over it is that column's reduced cost.</summary>
    public double LeastPricedCost(int group) => priced[cheapest[group]];

    /// <summary>Rows beyond the prices given start at zero. Of equal columns, a group's first is its key.</summary>
    public void Start(ReadOnlySpan<double> startingPrices)
    {
        MakeRoom();
        startingPrices.CopyTo(prices);
        prices.AsSpan(startingPrices.Length).Clear();
        PriceAfresh();
        for (var group = 0; group < programme.GroupCount; group++)
        {
            if (IsCheapest(programme.GroupStart[group]))
                cheapest[group] = programme.GroupStart[group];
        }

        Basis.Reset(cheapest.AsSpan(0, programme.GroupCount), Prices);
    }

    /// <summary>Saves pivots by naming a column that was basic when the starting prices were found.</summary>
    public void Suggest(int column)
    {
        if (column != Basis.Keys[programme.GroupOf[column]] && IsCheapest(column))
            Basis.ReplaceArtificial(column);
    }

    /// <summary>
    /// Raises the bound until the basis is optimal, which it reports, or the bound passes the cutoff, or pivots or
    /// time are used up. A programme with no solution passes any cutoff.
    /// </summary>
    public bool Solve(double cutoff, int mostPivots)
    {
        var bound = Bound;
        var isOptimal = false;
        for (var pivot = 0; pivot < mostPivots && bound < cutoff && !budget.IsSpent; pivot++)
        {
            var place = MostInfeasiblePlace();
            isOptimal = place < 0;
            if (isOptimal)
                break;

            // Aiming well past the cutoff leaves no doubt when the bound is worked out afresh.
            bound += Pivot(place, enough: 2 * (cutoff - bound));
        }

        PriceAfresh();
        if (double.IsFinite(Bound))
            return isOptimal;

        // Prices that have overflowed prove nothing, and must not decide which columns are dropped.
        Array.Clear(prices);
        PriceAfresh();
        return false;
    }

    /// <summary>By dual steepest edge. -1 if the basis is feasible.</summary>
    private int MostInfeasiblePlace()
    {
        Basis.ComputeValues();
        ReplaceNegativeKeys();
        var worst = -1;
        var furthest = RowTolerance * RowTolerance;
        for (var place = 0; place < programme.RowCount; place++)
        {
            var value = Basis.Values[place];
            if (value >= 0 && Basis.Columns[place] != Basis.Artificial)
                continue;
            var squaredDistance = value * value / Vectors.Dot(Basis.InverseRow(place), Basis.InverseRow(place));
            if (squaredDistance > furthest)
            {
                worst = place;
                furthest = squaredDistance;
            }
        }

        return worst;
    }

    // Only a place can leave the basis, so a key with a negative value must first be given one.
    private void ReplaceNegativeKeys()
    {
        for (var place = 0; place < programme.RowCount; place++)
        {
            var group = Basis.GroupAt(place);
            if (group >= 0 && Basis.Values[place] > 0 && Basis.KeyValue(group) < 0)
                Basis.SwapWithKey(place);
        }
    }

    /// <summary>Returns what the bound gains.</summary>
    private double Pivot(int place, double enough)
    {
        work.CountPass(programme);
        var value = Basis.Values[place];
        Aim(place, sign: value < 0 ? 1 : -1);
        var line = new PriceLine(prices, direction, priced, drift);
        var step = ratioTest.Run(line, slope: Math.Abs(value), enough);

        Vectors.AddMultiple(priced, step.Length, drift, programme.ColumnCount);
        for (var row = 0; row < programme.RowCount; row++)
            prices[row] = row == step.SlackRow ? 0 : Math.Max(0, prices[row] + (step.Length * direction[row]));
        if (step.Column >= 0)
            Basis.Enter(step.Column, place);
        else if (step.SlackRow >= 0)
            Basis.EnterSlack(step.SlackRow, place);
        return step.Gain;
    }

    /// <summary>Finds the change of prices that frees one place and keeps the other basic columns level.</summary>
    private void Aim(int leaving, int sign)
    {
        var inverseRow = Basis.InverseRow(leaving);
        for (var row = 0; row < inverseRow.Length; row++)
            direction[row] = sign * inverseRow[row];
        Array.Clear(drift, 0, programme.ColumnCount);
        programme.AddRowsTo(drift, direction);

        Basis.Vacate(leaving);
        for (var place = 0; place < programme.RowCount; place++)
        {
            if (Basis.Columns[place] >= 0)
                drift[Basis.Columns[place]] = drift[Basis.Keys[Basis.GroupAt(place)]];
        }
    }

    private void PriceAfresh()
    {
        work.CountPass(programme);
        var costs = priced;
        Array.Copy(programme.Cost, costs, programme.ColumnCount);
        programme.AddRowsTo(costs, prices);
        var bound = -Vectors.Dot(Prices, programme.Limits);
        var groupStart = programme.GroupStart;
        for (var group = 0; group < programme.GroupCount; group++)
        {
            var least = groupStart[group];
            for (var column = least + 1; column < groupStart[group + 1]; column++)
                least = costs[column] < costs[least] ? column : least;
            cheapest[group] = least;
            bound += programme.GroupSize[group] * costs[least];
        }

        Bound = bound - Vectors.RoundingError(Prices, programme.Limits);
    }

    private bool IsCheapest(int column)
    {
        var least = cheapest[programme.GroupOf[column]];
        var size = Math.Abs(programme.Cost[column]) + Math.Abs(programme.Cost[least]) + Math.Abs(priced[least]);
        return priced[column] - priced[least] <= TieTolerance * size;
    }

    private void MakeRoom()
    {
        if (priced.Length >= programme.Cost.Length && prices.Length >= programme.Rows.Length)
            return;
        priced = new double[programme.Cost.Length];
        drift = new double[priced.Length];
        cheapest = new int[priced.Length];
        prices = new double[programme.Rows.Length];
        direction = new double[prices.Length];
    }
}
