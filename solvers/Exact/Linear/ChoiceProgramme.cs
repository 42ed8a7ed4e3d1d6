using System.Numerics;

namespace GridMaint.Solvers.Exact.Linear;

/// <summary>
/// A linear programme in which each group shares its members out among its own columns, at least cost, while no row
/// exceeds its limit. Its arrays are reused, so they may be longer than the counts say.
/// </summary>
internal sealed class ChoiceProgramme
{
    public int ColumnCount { get; private set; }

    public int GroupCount { get; private set; }

    public int RowCount { get; private set; }

    /// <summary>A group's columns run from its start to the next group's.</summary>
    public int[] GroupStart { get; private set; } = [];

    public int[] GroupSize { get; private set; } = [];

    public int[] GroupOf { get; private set; } = [];

    public double[] Cost { get; private set; } = [];

    /// <summary>Indexed by row, then column. Coefficients should be scaled to about 1 or less.</summary>
    public double[][] Rows { get; private set; } = [];

    public double[] Limits { get; private set; } = [];

    /// <summary>Empties the programme, and makes room for the next.</summary>
    public void Clear(int mostColumns, int rows)
    {
        ColumnCount = 0;
        GroupCount = 0;
        RowCount = rows;

        // The padding lets a vector run past the last column.
        var length = mostColumns + Vector<double>.Count;
        if (length > Cost.Length || rows > Rows.Length)
            Allocate(Math.Max(Cost.Length, length + (length / 2)), Math.Max(Rows.Length, rows + 8));
    }

    public void AddGroup(int size)
    {
        GroupStart[GroupCount] = ColumnCount;
        GroupSize[GroupCount] = size;
        GroupCount++;
    }

    /// <summary>Adds a column to the last group and returns its position. The caller fills in its rows.</summary>
    public int AddColumn(double cost)
    {
        Cost[ColumnCount] = cost;
        GroupOf[ColumnCount] = GroupCount - 1;
        GroupStart[GroupCount] = ColumnCount + 1;
        return ColumnCount++;
    }

    /// <summary>Adds the rows, each times its weight, to a value for every column.</summary>
    public void AddRowsTo(double[] sums, ReadOnlySpan<double> weights)
    {
        for (var row = 0; row < RowCount; row++)
        {
            if (weights[row] != 0)
                Vectors.AddMultiple(sums, weights[row], Rows[row], ColumnCount);
        }
    }

    private void Allocate(int columns, int rows)
    {
        GroupStart = new int[columns];
        GroupSize = new int[columns];
        GroupOf = new int[columns];
        Cost = new double[columns];
        Limits = new double[rows];
        Rows = new double[rows][];
        for (var row = 0; row < rows; row++)
            Rows[row] = new double[columns];
    }
}
