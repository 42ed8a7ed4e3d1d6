using System.Numerics;

namespace GridMaint.Solvers.Search;

/// <summary>
/// A table's changes from the cheapest up, so that the first one that fits is the best. Ties keep the table's order,
/// and lanes never mix, so no answer depends on the processor's vector width.
/// </summary>
internal sealed class ChangesByCost
{
    // A multiple of every vector width.
    private const int BlockSize = 8;
    private const int StretchSize = 8 * BlockSize;

    private readonly ChangeTable table;
    private readonly Entry[] entries;
    private readonly List<Entry> repriced = [];

    // By year, then rank, so that one vector holds a year of several changes.
    private readonly double[][] fecChange;

    // By year, then block: the lowest FEC change in that block or an earlier one.
    private readonly double[][] lowestSoFar;
    private int count;

    public ChangesByCost(ChangeTable table, int horizon)
    {
        this.table = table;
        entries = new Entry[table.Changes.Length];
        var blocks = (entries.Length + BlockSize - 1) / BlockSize;
        fecChange = [.. Enumerable.Range(0, horizon).Select(_ => new double[blocks * BlockSize])];
        lowestSoFar = [.. Enumerable.Range(0, horizon).Select(_ => new double[blocks])];
        foreach (var year in fecChange)
            year.AsSpan(entries.Length).Fill(double.PositiveInfinity);
    }

    public ReadOnlySpan<Entry> Entries => entries;

    /// <summary>Moves the changes that the table has repriced to their new ranks, unless time runs out first.</summary>
    public void Refresh(Budget budget)
    {
        RemoveRepriced();
        MergeRepriced();
        for (var start = 0; start < entries.Length && !budget.IsOutOfTime; start += StretchSize)
        {
            for (var year = 0; year < fecChange.Length; year++)
                LayOut(start, Math.Min(entries.Length, start + StretchSize), year);
        }
    }

    /// <summary>The first rank, from a given one, that fits the room and costs at most a ceiling, or -1.</summary>
    public int FirstThatFits(ReadOnlySpan<double> room, int from, double ceiling)
    {
        var start = Math.Max(from, BlockSize * FirstBlockThatMayFit(room, from / BlockSize));
        var width = Vector<double>.Count;
        for (var rank = start - (start % width); rank < entries.Length && entries[rank].Cost <= ceiling; rank += width)
        {
            var fits = Vector<long>.AllBitsSet;
            for (var year = 0; year < room.Length; year++)
            {
                var changes = new Vector<double>(fecChange[year], rank);
                fits &= Vector.LessThanOrEqual(changes, new Vector<double>(room[year]));
            }

            if (fits == Vector<long>.Zero)
                continue;
            for (var lane = Math.Max(0, start - rank); lane < width; lane++)
            {
                if (fits[lane] != 0)
                    return entries[rank + lane].Cost <= ceiling ? rank + lane : -1;
            }
        }

        return -1;
    }

    /// <summary>Skips the cheap changes, of which even the strongest leaves some year over the limit.</summary>
    private int FirstBlockThatMayFit(ReadOnlySpan<double> room, int block)
    {
        for (var year = room.Length - 1; year >= 0; year--)
        {
            var lowest = lowestSoFar[year];
            if (block == lowest.Length || lowest[block] <= room[year])
                continue;
            for (var end = lowest.Length; block < end;)
            {
                var middle = (block + end) / 2;
                if (lowest[middle] <= room[year])
                    end = middle;
                else
                    block = middle + 1;
            }
        }

        return block;
    }

    private void RemoveRepriced()
    {
        var kept = 0;
        foreach (var entry in entries.AsSpan(0, count))
        {
            if (!table.Repriced.Contains(entry.Asset))
                entries[kept++] = entry;
        }

        count = kept;
    }

    private void MergeRepriced()
    {
        repriced.Clear();
        repriced.EnsureCapacity(entries.Length - count);
        foreach (var asset in table.Repriced.Members)
        {
            for (var change = table.FirstChangeOf(asset); change < table.FirstChangeOf(asset + 1); change++)
                repriced.Add(new Entry(table.CostChange[change], change, asset));
        }

        repriced.Sort();
        var kept = count - 1;
        for (var next = repriced.Count - 1; next >= 0; next--)
        {
            var entry = repriced[next];
            for (; kept >= 0 && entries[kept].CompareTo(entry) > 0; kept--)
                entries[kept + next + 1] = entries[kept];
            entries[kept + next + 1] = entry;
        }

        count += repriced.Count;
    }

    /// <summary>Works on a stretch of ranks whose rows of the table stay in the processor's cache.</summary>
    private void LayOut(int start, int end, int year)
    {
        var byRank = fecChange[year];
        var byBlock = lowestSoFar[year];
        var lowest = start == 0 ? double.PositiveInfinity : byBlock[(start / BlockSize) - 1];
        for (var rank = start; rank < end; rank++)
        {
            var change = table.FecChangeOf(entries[rank].Change, year);
            lowest = double.MinNative(lowest, change);
            byRank[rank] = change;
            byBlock[rank / BlockSize] = lowest;
        }
    }

    internal readonly record struct Entry(double Cost, int Change, int Asset) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Cost < other.Cost ? -1 : Cost > other.Cost ? 1 : Change - other.Change;
    }
}
