using GridMaint.Solvers;

namespace GridMaint.Import;

/// <summary>Made-up types to start from, since no filing has such figures. Costs are in thousands of reais.</summary>
internal static class ExampleCatalogue
{
    public const string Line = "line";
    public const string Pole = "pole";
    public const string Transformer = "transformer";
    public const string CustomerTransformer = "customer-transformer";
    public const string Regulator = "regulator";
    public const string Recloser = "recloser";

    // The line's rate stands for all that is on the line, until the user has rates for the parts.
    // Another owner's transformer costs the distributor nothing, and its owner is taken to keep its rate steady.
    private static readonly EquipmentType[] Types =
    [
        new(Line, 2.5, 0.065, [None(1.25), new("inspection", 0.4, 1.05), new("pruning", 1.2, 0.85)]) { Per = "km" },
        new(Pole, 4, 0, [None(1.1), new("treatment", 0.05, 0.95)]) { Per = Pole },
        new(Transformer, 12, 0.015, [None(1.2), new("service", 0.25, 0.9)]),
        new(CustomerTransformer, 0, 0.015, [None(1)]),
        new(Regulator, 15, 0, [None(1.2), new("service", 2, 0.9)]),
        new(Recloser, 10, 0, [None(1.2), new("service", 1.5, 0.9)]),
    ];

    public static IEnumerable<EquipmentType> WithRatesTimes(double factor) =>
        Types.Select(type => type with { FailureRate = type.FailureRate * factor });

    private static MaintenanceAction None(double multiplier) => new(MaintenanceAction.None, 0, multiplier);
}
