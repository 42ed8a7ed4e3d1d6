using System.Numerics;

namespace GridMaint.Solvers.Search;

/// <summary>
/// Finds the best move in a table, several moves to a vector. Lanes never mix and ties go to the first move,
/// so the answer does not depend on the processor's vector width.
/// </summary>
internal sealed class MoveScanner(WorkingPlan working, MoveTable table, Budget budget)
{
    public const int NoMove = -1;

    private readonly double[] roomAfter = new double[working.Horizon];

    /// <summary>Assets that no scan may pick, so that a forced change is not simply undone.</summary>
    public AssetSet Locked { get; } = new(working.Problem.AssetCount);

    /// <summary>The move that saves most and keeps the limit.</summary>
    public int LargestSaving() => CheapestWithin(working.Room, -working.Noise, exceptAsset: -1);

    /// <summary>The cheapest move on another asset with which the first keeps the limit and beats a ceiling.</summary>
    public int CheapestPartner(int first, double ceiling)
    {
        table.Refresh();
        for (var year = 0; year < roomAfter.Length; year++)
            roomAfter[year] = working.Room[year] - table.FecChangeOf(first, year);
        return CheapestWithin(roomAfter, ceiling - table.CostChange[first], table.AssetOf(first));
    }

    /// <summary>The move that pays least for each unit of excess FEC that it removes, with years weighted.</summary>
    public int MostEfficientRepair(ReadOnlySpan<double> yearWeights, out double price)
    {
        BeginScan();
        var room = working.Room;
        var best = NoMove;
        price = double.MaxValue;
        for (var block = 0; block < table.Count; block += Vector<double>.Count)
        {
            var relief = Vector<double>.Zero;
            for (var year = 0; year < room.Length; year++)
            {
                if (room[year] >= 0)
                    continue;
                var usefulChange = Vector.MaxNative(FecChanges(year, block), new Vector<double>(room[year]));
                relief -= usefulChange * yearWeights[year];
            }

            var prices = CostChanges(block) / relief;
            var helps = Vector.GreaterThan(relief, Vector<double>.Zero);
            var better = helps & Vector.LessThan(prices, new Vector<double>(price));
            if (better != Vector<long>.Zero)
                TakeLowest(block, better, prices, exceptAsset: -1, ref best, ref price);
        }

        return best;
    }

    /// <summary>The move that keeps the limit and saves most for the FEC that it adds, with years weighted.</summary>
    public int MostEfficientSaving(ReadOnlySpan<double> yearWeights)
    {
        BeginScan();
        var room = working.Room;
        var ceiling = new Vector<double>(-working.Noise);
        var best = NoMove;
        var lowest = 0.0;
        for (var block = 0; block < table.Count; block += Vector<double>.Count)
        {
            var fits = Vector.LessThan(CostChanges(block), ceiling);
            var added = Vector<double>.Zero;
            for (var year = 0; year < room.Length; year++)
            {
                var change = FecChanges(year, block);
                fits &= Vector.LessThanOrEqual(change, new Vector<double>(room[year]));
                added += change * yearWeights[year];
            }

            if (fits == Vector<long>.Zero)
                continue;

            // A saving that adds no FEC divides by almost nothing, and so comes first.
            var costPerFec = CostChanges(block) / Vector.MaxNative(added, new Vector<double>(1e-100));
            TakeLowest(block, fits, costPerFec, exceptAsset: -1, ref best, ref lowest);
        }

        return best;
    }

    private int CheapestWithin(ReadOnlySpan<double> room, double ceiling, int exceptAsset)
    {
        BeginScan();
        var best = NoMove;
        for (var block = 0; block < table.Count; block += Vector<double>.Count)
        {
            var costs = CostChanges(block);
            var fits = Vector.LessThan(costs, new Vector<double>(ceiling));
            for (var year = 0; year < room.Length; year++)
                fits &= Vector.LessThanOrEqual(FecChanges(year, block), new Vector<double>(room[year]));
            if (fits != Vector<long>.Zero)
                TakeLowest(block, fits, costs, exceptAsset, ref best, ref ceiling);
        }

        return best;
    }

    private void TakeLowest(
        int block, Vector<long> eligible, Vector<double> scores, int exceptAsset, ref int best, ref double lowest)
    {
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            if (eligible[lane] == 0 || !(scores[lane] < lowest))
                continue;
            var asset = table.AssetOf(block + lane);
            if (asset == exceptAsset || Locked.Contains(asset))
                continue;
            best = block + lane;
            lowest = scores[lane];
        }
    }

    private void BeginScan()
    {
        table.Refresh();
        budget.Count(table.Count);
    }

    private Vector<double> CostChanges(int block) => new(table.CostChange, block);

    private Vector<double> FecChanges(int year, int block) => new(table.FecChange, (year * table.Stride) + block);
}
