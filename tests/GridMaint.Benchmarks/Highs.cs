using System.Runtime.InteropServices;

namespace GridMaint.Benchmarks;

/// <summary>
/// An integer programme for the HiGHS that OR-Tools ships. It is called directly, because OR-Tools does not tell its
/// plan and bound while it runs.
/// </summary>
internal sealed class Highs
{
    private const string Library = "libhighs.so.1";

    // Codes of highs_c_api.h.
    private const int ByColumn = 1;
    private const int Minimise = 1;
    private const int Integer = 1;
    private const int Optimal = 7;
    private const int OnImprovingSolution = 4;
    private const int OnInterruptCheck = 6;

    private readonly List<double> rowLower = [];
    private readonly List<double> rowUpper = [];
    private readonly List<double> costs = [];
    private readonly List<double> columnUpper = [];
    private readonly List<int> columnStarts = [];
    private readonly List<int> entryRows = [];
    private readonly List<double> entryValues = [];

    private delegate void Callback(int kind, nint message, nint state, nint reply, nint userData);

    public int AddRow(double lower, double upper)
    {
        rowLower.Add(lower);
        rowUpper.Add(upper);
        return rowLower.Count - 1;
    }

    public void AddIntegerColumn(double cost, double upper)
    {
        costs.Add(cost);
        columnUpper.Add(upper);
        columnStarts.Add(entryRows.Count);
    }

    /// <summary>Adds a coefficient to the last column.</summary>
    public void AddEntry(int row, double value)
    {
        entryRows.Add(row);
        entryValues.Add(value);
    }

    /// <summary>Solves on one thread, and reports its cost and bound as it goes. True if it reaches the gap.</summary>
    public bool Solve(double gap, Action<double, double> report)
    {
        var highs = Highs_create();
        Check(Highs_setBoolOptionValue(highs, "output_flag\0"u8.ToArray(), 0));
        Check(Highs_setIntOptionValue(highs, "threads\0"u8.ToArray(), 1));
        Check(Highs_setDoubleOptionValue(highs, "mip_rel_gap\0"u8.ToArray(), gap));
        Load(highs);

        Callback callback = (_, _, state, _, _) =>
            report(Item(state, "mip_primal_bound\0"u8), Item(state, "mip_dual_bound\0"u8));
        Check(Highs_setCallback(highs, callback, 0));
        Check(Highs_startCallback(highs, OnImprovingSolution));
        Check(Highs_startCallback(highs, OnInterruptCheck));
        Check(Highs_run(highs));
        GC.KeepAlive(callback);

        Check(Highs_getDoubleInfoValue(highs, "mip_dual_bound\0"u8.ToArray(), out var bound));
        report(Highs_getObjectiveValue(highs), bound);
        var hasReachedGap = Highs_getModelStatus(highs) == Optimal;
        Highs_destroy(highs);
        return hasReachedGap;
    }

    private static double Item(nint state, ReadOnlySpan<byte> name) =>
        Marshal.PtrToStructure<double>(Highs_getCallbackDataOutItem(state, name.ToArray()));

    private static void Check(int status)
    {
        if (status < 0)
            throw new InvalidOperationException("HiGHS reported an error.");
    }

    private void Load(nint highs) => Check(Highs_passMip(
        highs, costs.Count, rowLower.Count, entryRows.Count, ByColumn, Minimise, offset: 0,
        [.. costs], new double[costs.Count], [.. columnUpper], [.. rowLower], [.. rowUpper],
        [.. columnStarts], [.. entryRows], [.. entryValues], [.. Enumerable.Repeat(Integer, costs.Count)]));

    [DllImport(Library)]
    private static extern nint Highs_create();

    [DllImport(Library)]
    private static extern void Highs_destroy(nint highs);

    [DllImport(Library)]
    private static extern int Highs_setBoolOptionValue(nint highs, byte[] name, int value);

    [DllImport(Library)]
    private static extern int Highs_setIntOptionValue(nint highs, byte[] name, int value);

    [DllImport(Library)]
    private static extern int Highs_setDoubleOptionValue(nint highs, byte[] name, double value);

    [DllImport(Library)]
    private static extern int Highs_passMip(
        nint highs, int columns, int rows, int entries, int format, int sense, double offset,
        double[] costs, double[] columnLower, double[] columnUpper, double[] rowLower, double[] rowUpper,
        int[] columnStarts, int[] entryRows, double[] entryValues, int[] integrality);

    [DllImport(Library)]
    private static extern int Highs_setCallback(nint highs, Callback callback, nint userData);

    [DllImport(Library)]
    private static extern int Highs_startCallback(nint highs, int kind);

    [DllImport(Library)]
    private static extern nint Highs_getCallbackDataOutItem(nint state, byte[] name);

    [DllImport(Library)]
    private static extern int Highs_run(nint highs);

    [DllImport(Library)]
    private static extern int Highs_getModelStatus(nint highs);

    [DllImport(Library)]
    private static extern double Highs_getObjectiveValue(nint highs);

    [DllImport(Library)]
    private static extern int Highs_getDoubleInfoValue(nint highs, byte[] name, out double value);
}
