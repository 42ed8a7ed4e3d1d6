using System.Runtime.InteropServices;

namespace GridMaint.Solvers.Search;

/// <summary>A reusable list of assets, each with a schedule.</summary>
internal sealed class ScheduleLog(int horizon)
{
    private readonly List<int> assets = [];
    private readonly List<byte> schedules = [];

    public int Count => assets.Count;

    public int Asset(int entry) => assets[entry];

    public int FirstEntryOf(int asset) => assets.IndexOf(asset);

    public ReadOnlySpan<byte> Schedule(int entry) =>
        CollectionsMarshal.AsSpan(schedules).Slice(entry * horizon, horizon);

    public void Add(int asset, ReadOnlySpan<byte> schedule)
    {
        assets.Add(asset);
        schedules.AddRange(schedule);
    }

    public void Truncate(int count)
    {
        CollectionsMarshal.SetCount(assets, count);
        CollectionsMarshal.SetCount(schedules, count * horizon);
    }
}
