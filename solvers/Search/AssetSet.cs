namespace GridMaint.Solvers.Search;

/// <summary>A set of assets that never allocates, and empties in time proportional to its size.</summary>
internal sealed class AssetSet(int assetCount)
{
    private readonly bool[] isMember = new bool[assetCount];
    private readonly int[] members = new int[assetCount];
    private int count;

    public ReadOnlySpan<int> Members => members.AsSpan(0, count);

    public bool Contains(int asset) => isMember[asset];

    public void Add(int asset)
    {
        if (isMember[asset])
            return;
        isMember[asset] = true;
        members[count++] = asset;
    }

    public void Clear()
    {
        foreach (var asset in Members)
            isMember[asset] = false;
        count = 0;
    }
}
