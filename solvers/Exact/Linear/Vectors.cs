using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GridMaint.Solvers.Exact.Linear;

/// <summary>Arithmetic on arrays. No result depends on the processor's vector width.</summary>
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

    /// <summary>Sums in four lanes on every processor.</summary>
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var firstBlocks = MemoryMarshal.Cast<double, Vector256<double>>(first);
        var secondBlocks = MemoryMarshal.Cast<double, Vector256<double>>(second)[..firstBlocks.Length];
        var sums = Vector256<double>.Zero;
        for (var block = 0; block < firstBlocks.Length; block++)
            sums += firstBlocks[block] * secondBlocks[block];
        var sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        for (var index = firstBlocks.Length * Vector256<double>.Count; index < first.Length; index++)
            sum += first[index] * second[index];
        return sum;
    }

    /// <summary>
    /// How far a bound may be off through rounding, with these prices on rows of these sizes. Under very large prices
    /// its terms cancel, and what is left of them may be only error.
    /// </summary>
    public static double RoundingError(ReadOnlySpan<double> prices, ReadOnlySpan<double> rows)
    {
        const double ShareOfTerms = 1e-15;
        var terms = 0.0;
        for (var row = 0; row < prices.Length; row++)
            terms += prices[row] * (1 + Math.Abs(rows[row]));
        return ShareOfTerms * terms;
    }

    public static double LargestMagnitude(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
            largest = double.MaxNative(largest, Math.Abs(value));
        return largest;
    }
}
