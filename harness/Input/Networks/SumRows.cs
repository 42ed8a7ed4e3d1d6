using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Knows by their arithmetic the rows of a network that are sums of others, or may be.</summary>
internal static class SumRows
{
    private const double Rounding = 1e-9;

    /// <summary>
    /// The lines whose customers cannot be read, or add up those of all other sections, or of all since the last
    /// candidate, as a feeder's subtotal does.
    /// </summary>
    /// <param name="table">Of sections.</param>
    /// <param name="customers">Its column.</param>
    /// <param name="candidates">The lines that have a sum's name, no equipment and no section below them.</param>
    public static HashSet<long> AmongSections(Table table, Column customers, HashSet<long> candidates)
    {
        // Any problem is met again, and reported, when the table is read in earnest.
        var trial = new Table(table.ColumnMap, new ProblemList());
        var counts = new NumberField(trial, customers);
        var stated = new List<(long Line, double? Customers, double GroupAbove)>();
        var (all, sinceLastCandidate) = (0.0, 0.0);
        foreach (var row in trial.Rows(cannotBeData: _ => false))
        {
            var count = counts.Number();
            var isCandidate = candidates.Contains(row.Line);
            if (isCandidate)
                stated.Add((row.Line, count, sinceLastCandidate));
            all += isCandidate ? 0 : count ?? 0;
            sinceLastCandidate = isCandidate ? 0 : sinceLastCandidate + (count ?? 0);
        }

        // The other candidates may be real sections, which the sum then includes.
        var withCandidates = all + stated.Sum(row => row.Customers);
        bool IsGrandTotal(double count) => count == all || count == withCandidates - count;
        bool AddsUp(double count, double group) => count == group || IsGrandTotal(count);

        var sums = stated.Where(row => row.Customers is not { } count || AddsUp(count, row.GroupAbove));
        return [.. sums.Select(row => row.Line)];
    }

    /// <summary>Of those that were read, but have some of the signs of a sum.</summary>
    public static void WarnOfSections(ICollection<Section> sections, List<Asset> assets, UniqueNames names)
    {
        const string Remedy = "It is read as a section. If it is none, delete it, or its customers make FEC too low.";
        var customers = sections.Sum(section => section.Customers);
        bool EqualsTheRest(Section section) => sections.Count > 2 && 2 * section.Customers == customers;

        var suspects = sections.Where(section => section.Customers > 0)
            .Where(section => section.Parent is null || EqualsTheRest(section) || SumName.IsIn(section.Name))
            .ToList();
        var bare = suspects.Select(section => section.Name).ToHashSet();
        bare.ExceptWith(sections.Select(section => section.Parent ?? ""));
        bare.ExceptWith(assets.Select(asset => asset.Section));

        var doubts = new RowWarnings();
        foreach (var section in suspects)
        {
            var (name, line) = (section.Name, names.RowOf(section.Name).Line);
            if (bare.Contains(name))
                doubts.Add(line, $"The row {Names.Quote(name)} has no equipment and may be a sum or mean.", Remedy);
            else if (EqualsTheRest(section) && SumName.IsIn(name))
                doubts.Add(line, SumName.Read(name), SumName.IfReadWrongly);
        }

        doubts.ReportAsDoubts(names.Table.HeaderRow, names.Table.Problems);
    }

    /// <summary>Its cost adds up the others', and so does its multiplier, or else it has a sum's name.</summary>
    public static bool MayBeSumOf(MaintenanceAction action, IReadOnlyList<MaintenanceAction> others) =>
        others.Count > 1
        && action.Cost > 0
        && AreClose(action.Cost, others.Sum(other => other.Cost))
        && (SumName.IsIn(action.Name) || AreClose(action.Multiplier, others.Sum(other => other.Multiplier)));

    /// <summary>Whether the last asset's own failure rate is the sum of those above it.</summary>
    public static bool EndsWithSum(List<Asset> assets)
    {
        if (assets is not [.., { FailureRate: > 0 and var last }])
            return false;
        var (sum, addends) = (0.0, 0);
        for (var index = 0; index < assets.Count - 1 && sum <= 2 * last; index++)
        {
            sum += assets[index].FailureRate ?? 0;
            addends += assets[index].FailureRate > 0 ? 1 : 0;
        }

        return addends > 1 && AreClose(last, sum);
    }

    private static bool AreClose(double value, double sum) => Math.Abs(value - sum) <= Rounding * sum;
}
