using System.Numerics;
using System.Runtime.InteropServices;

namespace GridMaint.Solvers.Exact.Linear;

/// <summary>Arithmetic on arrays. Lanes never mix, so no result depends on the processor's vector width.</summary>
internal static class Vectors
{
    /// <summary>Adds a multiple of the first terms to the sums. Both must have room for a last, whole vector.</summary>
    public static void AddMultiple(Span<double> sums, double factor, ReadOnlySpan<double> terms, int count)
    {
        var blocks = (count + Vector<double>.Count - 1) / Vector<double>.Count;
        var sumBlocks = MemoryMarshal.Cast<double, Vector<double>>(sums)[..blocks];
        var termBlocks = MemoryMarshal.Cast<double, Vector<double>>(terms)[..blocks];
        for (var block = 0; block < sumBlocks.Length; block++)
            sumBlocks[block] += termBlocks[block] * factor;
    }

    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var index = 0; index < first.Length; index++)
            sum += first[index] * second[index];
        return sum;
    }

    public static double LargestMagnitude(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
            largest = double.MaxNative(largest, Math.Abs(value));
        return largest;
    }
}
