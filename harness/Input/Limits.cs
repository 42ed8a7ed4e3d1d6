namespace GridMaint.Input;

/// <summary>Input past these is refused before it is built. Each is far above real use.</summary>
internal static class Limits
{
    public const int ManifestBytes = 1 << 20;
    public const int TableBytes = 256 << 20;
    public const int TableRows = 5_000_000;
    public const int SheetCells = 50_000_000;
    public const int YamlDepth = 32;
    public const int YamlValues = 200_000;
    public const int Bases = 16;
    public const int PlanCells = 100_000_000;
    public const int Types = 10_000;
    public const int ActionsPerType = 32;
    public const int Solvers = 100;
    public const int Scenarios = 100_000;
    public const int Runs = 1_000_000;
    public const int GeneratedSize = 1_000_000;
    public const int GeneratedCount = 1000;
    public const int GeneratedAssets = 10_000_000;
    public const long AssetsTimesRateFactors = 2_000_000_000;
    public const int NameLength = 80;

    // With these two, a century of growth still fits a double.
    public const double Number = 1e12;
    public const double Multiplier = 100;
}
