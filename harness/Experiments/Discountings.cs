using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>The conventions of discounting, as manifests and flags spell them.</summary>
internal static class Discountings
{
    public static IReadOnlyDictionary<string, Discounting> ByName { get; } = new Dictionary<string, Discounting>
    {
        ["start-of-year"] = Discounting.StartOfYear,
        ["end-of-year"] = Discounting.EndOfYear,
    };

    public static string NameOf(Discounting discounting) => ByName.First(entry => entry.Value == discounting).Key;
}
