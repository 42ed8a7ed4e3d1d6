using System.Numerics;

namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>
/// A mixed-integer rounding cut: one year's limit, restated so that every plan within it still passes and some mixtures
/// of plans do not. Each asset's use of the headroom, less an offset, goes through a staircase function. That function
/// is superadditive (the heights of parts never add up to more than the height of their sum), so any offsets are valid.
/// Like a year's row, a cut measures use from the most reliable plan, in shares of the room above that.
/// </summary>
internal sealed class Cut
{
    // Room for rounding error, as a share of the year's headroom.
    private const double Margin = 1e-10;

    private readonly double[] offsets;
    private readonly double[] heightAtNoUse;
    private readonly Staircase stairs;

    /// <param name="year">Counted from 0.</param>
    /// <param name="offsets">By asset, and the same for the assets of a group.</param>
    /// <param name="step">The staircase's period, in shares of the year's headroom.</param>
    public Cut(int year, double[] offsets, double step)
    {
        Year = year;
        this.offsets = offsets;
        var room = 1 - offsets.Sum();
        stairs = Staircase.FlatUpTo(room, step);
        heightAtNoUse = Array.ConvertAll(offsets, offset => stairs.Height(-offset));
        var margin = stairs.IsNearlyFlat ? LeastMargin(offsets.Length) : Margin;
        Scale = 1 / (stairs.Height(room) - heightAtNoUse.Sum() + margin);
    }

    public int Year { get; }

    /// <summary>How much of the cut's room a share of the year's takes, where the staircase rises.</summary>
    public double Scale { get; }

    /// <summary>Just covers the rounding error in a sum of heights. More would swamp a nearly flat cut.</summary>
    public static double LeastMargin(int assets) => 1e-15 * (assets + 100);

    /// <summary>Works out an asset's use of each cut's room from its use of each year's, which stand first.</summary>
    public static void WriteUse(Cut[] cuts, int asset, Span<double> use)
    {
        var cutUse = use[^cuts.Length..];
        for (var cut = 0; cut < cuts.Length; cut++)
            cutUse[cut] = cuts[cut].Use(asset, use[cuts[cut].Year]);
    }

    /// <summary>The share of the cut's room that an asset takes, if it takes this share of the year's.</summary>
    public double Use(int asset, double yearUse) =>
        Scale * (stairs.Height(yearUse - offsets[asset]) - heightAtNoUse[asset]);

    public double OffsetOf(int asset) => offsets[asset];

    /// <summary>As <see cref="Use"/> for an asset in each lane, but for a constant.</summary>
    public Vector<double> UseFromOffset(Vector<double> yearUseLessOffset) => Scale * stairs.Height(yearUseLessOffset);
}
