using System.Numerics;

namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>The function of a <see cref="Cut"/>. In each step it is flat at first, then rises with slope 1.</summary>
internal readonly record struct Staircase(double Step, double Flat)
{
    /// <summary>The staircase that has a flat part end at this point, which gives the strongest cut there.</summary>
    public static Staircase FlatUpTo(double point, double step) => new(step, point - (step * Math.Floor(point / step)));

    /// <summary>True when a whole plan is only just over the limit. Every height is then tiny.</summary>
    public bool IsNearlyFlat => Step - Flat < 1e-4 * Step;

    public double Height(double point)
    {
        var steps = Math.Floor(point / Step);
        return (steps * (Step - Flat)) + double.MaxNative(point - (steps * Step) - Flat, 0);
    }

    public Vector<double> Height(Vector<double> points)
    {
        var steps = Vector.Floor(points * (1 / Step));
        var rise = points - (steps * Step) - new Vector<double>(Flat);
        return (steps * (Step - Flat)) + Vector.MaxNative(rise, Vector<double>.Zero);
    }
}
