namespace GridMaint.Solvers;

/// <summary>What can be done to an asset in one year: its cost p and failure-rate multiplier δ.</summary>
public sealed record MaintenanceAction(string Name, double Cost, double Multiplier)
{
    /// <summary>The name of the action that every type has: no preventive maintenance.</summary>
    public const string None = "none";
}

/// <summary>A row of the paper's Table 1. The failure rate is in failures a year, in year 0.</summary>
public sealed record EquipmentType(
    string Name, double CorrectiveCost, double FailureRate, IReadOnlyList<MaintenanceAction> Actions)
{
    /// <summary>The unit, such as km, that the failure rate and action costs are for. Null for one asset.</summary>
    public string? Per { get; init; }
}

/// <summary>A protection zone with its own customers. The head of a feeder has no parent.</summary>
public sealed record Section(string Name, string? Parent, long Customers, double BaseFailureRate);

/// <summary>One piece of equipment. Its failure rate, if given, overrides its type's.</summary>
public sealed record Asset(string Id, string Section, string Type, double? FailureRate = null)
{
    /// <summary>
    /// How many of its type's <see cref="EquipmentType.Per"/> it has. This multiplies its failure rate and action
    /// costs, but not the cost of one failure. It has no effect if the type has no unit.
    /// </summary>
    public double Quantity { get; init; } = 1;
}
