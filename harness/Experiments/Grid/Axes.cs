namespace GridMaint.Experiments.Grid;

internal static class Axes
{
    public static Axis Horizon { get; } = new HorizonAxis();

    public static Axis FecLimit { get; } = new FecLimitAxis();

    public static Axis InterestRate { get; } = new InterestRateAxis();

    public static Axis FailureRateFactor { get; } = new FactorAxis(
        "failure_rate_factor",
        "Failure rate ×",
        "Multiplies every failure rate.",
        ScaledNetwork.FailureRates);

    public static IReadOnlyList<Axis> Factors { get; } =
    [
        new FactorAxis(
            "failure_cost_factor",
            "Failure cost ×",
            "Multiplies the cost of every failure.",
            ScaledNetwork.FailureCosts),
        new FactorAxis(
            "maintenance_cost_factor",
            "Maintenance cost ×",
            "Multiplies the cost of every action.",
            ScaledNetwork.MaintenanceCosts),
        FailureRateFactor,
    ];

    /// <summary>A new axis is one more item at the end of this list.</summary>
    public static IReadOnlyList<Axis> All { get; } = [Horizon, FecLimit, InterestRate, .. Factors];
}
