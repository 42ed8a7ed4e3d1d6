using GridMaint.Statistics.Tests;

namespace GridMaint.Statistics.Claims;

/// <summary>Of some scenarios, in how many each of a claim's two solvers has the lower cost.</summary>
internal sealed record Wins(int Rows, int First, int Second)
{
    public int Ties => Rows - First - Second;

    /// <summary>From the two solvers' costs in each scenario. Null if there are none, or one is missing.</summary>
    public static Wins? Of(IEnumerable<(double? First, double? Second)> costs)
    {
        var rows = costs.ToList();
        if (rows.Count == 0 || rows.Exists(row => row.First is null || row.Second is null))
            return null;

        var differing = rows.FindAll(row => !Ranks.AreTied(row.First!.Value, row.Second!.Value));
        var firstLower = differing.Count(row => row.First < row.Second);
        return new Wins(rows.Count, firstLower, differing.Count - firstLower);
    }
}
