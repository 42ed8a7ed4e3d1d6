using GridMaint.Solvers.Exact.Linear;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>
/// The ellipsoid method, which takes over if column generation stops short. It needs many more trials, but it solves no
/// equations, and each trial shrinks the region that holds the best prices by a fixed factor.
/// </summary>
internal sealed class Ellipsoid
{
    private readonly double[] centre;

    // The region is the centre plus these axes, each times a coordinate of a point in the unit ball.
    private readonly double[][] axes;

    private Ellipsoid(int dimensions, double radius)
    {
        centre = new double[dimensions];
        axes = new double[dimensions][];
        for (var axis = 0; axis < dimensions; axis++)
        {
            axes[axis] = new double[dimensions];
            axes[axis][axis] = radius;
        }
    }

    /// <summary>Tries prices until none can beat the best bound by the tolerance, and says if it got there.</summary>
    public static bool Converge(LagrangianFunction function, double mostReliableCost, double tolerance)
    {
        // The most reliable plan uses no headroom, so prices that sum to more than its cost prove less than zero.
        var ellipsoid = new Ellipsoid(function.RowCount, radius: mostReliableCost);

        // Enough to shrink every axis by a factor of 1e40.
        var mostCuts = 200L * function.RowCount * (function.RowCount + 1);
        for (var cut = 0L; cut < mostCuts; cut++)
        {
            if (ellipsoid.CutOffNegativePrice())
                continue;
            if (!function.Try(ellipsoid.centre))
                return false;
            var highestPossible = function.Value + ellipsoid.KeepHalf(function.Overuse);
            if (highestPossible - function.BestValue <= tolerance * highestPossible)
                return true;
        }

        return false;
    }

    private bool CutOffNegativePrice()
    {
        var year = Array.FindIndex(centre, price => price < 0);
        if (year < 0)
            return false;
        var upwards = new double[centre.Length];
        upwards[year] = 1;
        KeepHalf(upwards);
        return true;
    }

    /// <summary>Shrinks around the half that a gradient points to. Returns the most that it gained.</summary>
    private double KeepHalf(double[] gradient)
    {
        var along = Array.ConvertAll(axes, axis => Vectors.Dot(axis, gradient));
        var reach = Math.Sqrt(Vectors.Dot(along, along));
        if (reach == 0)
            return 0;

        double dimensions = centre.Length;
        var lengthwise = dimensions / (dimensions + 1);
        var crosswise = dimensions == 1 ? 1 : dimensions / Math.Sqrt((dimensions * dimensions) - 1);
        for (var year = 0; year < centre.Length; year++)
        {
            var toEdge = 0.0;
            for (var axis = 0; axis < axes.Length; axis++)
                toEdge += axes[axis][year] * along[axis] / reach;
            centre[year] += toEdge / (dimensions + 1);
            for (var axis = 0; axis < axes.Length; axis++)
            {
                var lengthwisePart = toEdge * along[axis] / reach;
                axes[axis][year] = (lengthwise * lengthwisePart) + (crosswise * (axes[axis][year] - lengthwisePart));
            }
        }

        return reach;
    }
}
