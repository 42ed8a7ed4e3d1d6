namespace GridMaint.Experiments.Grid;

internal static class Axes
{
    public static Axis Horizon { get; } = new HorizonAxis();

    public static Axis FecLimit { get; } = new FecLimitAxis();

    public static Axis InterestRate { get; } = new InterestRateAxis();

    /// <summary>A new axis is one more item at the end of this list.</summary>
    public static IReadOnlyList<Axis> All { get; } = [Horizon, FecLimit, InterestRate];
}
