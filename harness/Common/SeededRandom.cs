namespace GridMaint.Common;

/// <summary>
/// SplitMix64. <see cref="Random"/> takes 31 bits of seed, too few to keep a large grid's runs apart.
/// </summary>
internal sealed class SeededRandom(long seed) : Random(0)
{
    private ulong state = (ulong)seed;

    public override int Next() => Next(int.MaxValue);

    public override int Next(int maxValue) => (int)Math.BigMul(NextBits(), (ulong)maxValue, out _);

    public override int Next(int minValue, int maxValue)
    {
        var range = (ulong)((long)maxValue - minValue);
        return (int)(minValue + (long)Math.BigMul(NextBits(), range, out _));
    }

    public override double NextDouble() => Sample();

    public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

    protected override double Sample() => (NextBits() >> 11) / (double)(1UL << 53);

    private ulong NextBits()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
