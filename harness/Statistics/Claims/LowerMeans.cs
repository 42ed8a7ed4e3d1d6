using GridMaint.Experiments;
using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Claims;

/// <summary>Of some scenarios, in how many each of a claim's two solvers has the lower mean.</summary>
internal sealed record LowerMeans(int Rows, int First, int Second)
{
    public int Ties => Rows - First - Second;

    /// <summary>The published table's own counts. Null unless it has both means in some of the scenarios.</summary>
    public static LowerMeans? Published(Claim claim, PublishedTable? table)
    {
        var rows = (from scenario in claim.Scenarios
                    let first = table?.Find(scenario, claim.First.Variants[0])?.Mean
                    let second = table?.Find(scenario, claim.Second.Variants[0])?.Mean
                    where first is not null && second is not null
                    select (First: first.Value, Second: second.Value)).ToList();
        var differing = rows.FindAll(means => !Ranks.AreTied(means.First, means.Second));
        var firstLower = differing.Count(means => means.First < means.Second);

        // Two variants of one sweep may share a published row, which says nothing of either.
        var areRivals = claim.First.Variants[0].Family != claim.Second.Variants[0].Family || differing.Count > 0;
        return rows.Count > 0 && areRivals ? new LowerMeans(rows.Count, firstLower, differing.Count - firstLower) : null;
    }
}
