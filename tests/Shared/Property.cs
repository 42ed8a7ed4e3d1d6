using CsCheck;

namespace GridMaint.Testing;

internal static class Property
{
    /// <summary>CsCheck's own seed fixes only its first case, so each case gets one here.</summary>
    public static void Holds<T>(this Gen<T> cases, int count, Action<T> check)
    {
        for (var index = 1u; index <= count; index++)
            cases.Sample(check, seed: new PCG(index, 2009 + index).ToString(), iter: 1, threads: 1);
    }
}
