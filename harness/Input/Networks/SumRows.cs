using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Knows the sums that people put under a table by their arithmetic, since they may have any name.</summary>
internal static class SumRows
{
    private const double Rounding = 1e-9;

    public static bool AreClose(double value, double sum) => Math.Abs(value - sum) <= Rounding * sum;

    /// <summary>Whether any word of the name is one like "total".</summary>
    public static bool IsCalledSum(string name) =>
        name.Split(' ', '-', '_').Any(word => Synonyms.Means(word, Synonyms.Sum));

    public static bool IsSumOf(MaintenanceAction action, IReadOnlyList<MaintenanceAction> others)
    {
        var cost = 0.0;
        var multiplier = 0.0;
        foreach (var other in others)
        {
            cost += other.Cost;
            multiplier += other.Multiplier;
        }

        return others.Count > 1 && cost > 0 && AreClose(action.Cost, cost) && AreClose(action.Multiplier, multiplier);
    }

    /// <summary>Whether the last asset's own failure rate is the sum of those above it.</summary>
    public static bool EndsWithSum(List<Asset> assets)
    {
        if (assets is not [.., { FailureRate: > 0 and var last }])
            return false;
        var sum = 0.0;
        var addends = 0;
        for (var index = 0; index < assets.Count - 1; index++)
        {
            sum += assets[index].FailureRate ?? 0;
            addends += assets[index].FailureRate > 0 ? 1 : 0;
        }

        return addends > 1 && AreClose(last, sum);
    }
}
