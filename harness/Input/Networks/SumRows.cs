using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Finds the rows that may be sums of others. They are read all the same, with a warning.</summary>
internal static class SumRows
{
    private const double Rounding = 1e-9;

    /// <summary>A row that has equipment or sections below it is real, whatever its name and numbers.</summary>
    public static void WarnOfSections(ICollection<Section> sections, List<Asset> assets, UniqueNames names)
    {
        const string Remedy = "Delete it if it is one: its customers would only lower FEC.";
        var inUse = new HashSet<string?>(sections.Select(section => section.Parent));
        inUse.UnionWith(assets.Select(asset => asset.Section));
        var customers = sections.Sum(section => section.Customers);

        var warnings = new RowWarnings();
        foreach (var section in sections.Where(section => section.Customers > 0 && !inUse.Contains(section.Name)))
        {
            var equalsTheRest = sections.Count > 2 && 2 * section.Customers == customers;
            var cause = $"The row {Names.Quote(section.Name)} has no equipment and may be a sum or mean, yet is read.";
            if (section.Parent is null || equalsTheRest || IsCalledSum(section.Name))
                warnings.Add(names.RowOf(section.Name).Line, cause, Remedy);
        }

        warnings.Report(names.Table.HeaderRow, names.Table.Problems);
    }

    public static bool IsSumOf(MaintenanceAction action, IReadOnlyList<MaintenanceAction> others) =>
        others.Count > 1
        && action.Cost > 0
        && AreClose(action.Cost, others.Sum(other => other.Cost))
        && AreClose(action.Multiplier, others.Sum(other => other.Multiplier));

    /// <summary>Whether the last asset's own failure rate is the sum of those above it.</summary>
    public static bool EndsWithSum(List<Asset> assets)
    {
        if (assets is not [.., { FailureRate: > 0 and var last }])
            return false;
        var above = assets.SkipLast(1).Where(asset => asset.FailureRate > 0);
        return above.Skip(1).Any() && AreClose(last, above.Sum(asset => asset.FailureRate!.Value));
    }

    private static bool AreClose(double value, double sum) => Math.Abs(value - sum) <= Rounding * sum;

    private static bool IsCalledSum(string name) =>
        name.Split(' ', '-', '_').Any(word => Synonyms.Means(word, Synonyms.Sum));
}
