namespace GridMaint.Solvers;

/// <summary>The paper's state matrix S: one action for each asset and year (Eq. 2). A new plan does nothing.</summary>
public sealed class Plan(int assetCount, int horizon)
{
    public int AssetCount { get; } = assetCount;

    public int Horizon { get; } = horizon;

    internal byte[] Cells { get; } = new byte[checked(assetCount * horizon)];

    /// <summary>
    /// The action's position in its type's list, where 0 is <c>none</c>. Assets count from 0 and years from 1.
    /// </summary>
    public int this[int asset, int year]
    {
        get => Schedule(asset)[year - 1];
        set => Schedule(asset)[year - 1] = checked((byte)value);
    }

    /// <summary>One asset's actions. Inside the library, years count from 0.</summary>
    internal Span<byte> Schedule(int asset) => Cells.AsSpan(asset * Horizon, Horizon);

    internal Plan Copy()
    {
        var copy = new Plan(AssetCount, Horizon);
        Cells.CopyTo(copy.Cells, 0);
        return copy;
    }
}
