using GridMaint.Experiments;

namespace GridMaint.Input.Tables;

/// <summary>A CSV file or a workbook's sheet. Its rows may be gone through any number of times.</summary>
internal interface ITableSource
{
    Location Where { get; }

    InputFile File { get; }

    /// <summary>Null for a sheet.</summary>
    char? Separator { get; }

    /// <summary>About how many rows it has, so that room can be made for them at once.</summary>
    int LineCount { get; }

    IRows Open();
}

/// <summary>One pass through a source's rows.</summary>
internal interface IRows : IDisposable
{
    long Line { get; }

    int Width { get; }

    /// <summary>Empty outside the row.</summary>
    Cell this[int index] { get; }

    bool MoveNext();
}

internal static class Rows
{
    public static bool IsEmptyFrom(this IRows row, int first)
    {
        for (var index = first; index < row.Width; index++)
        {
            if (!row[index].IsEmpty)
                return false;
        }

        return true;
    }

    public static string[] Texts(this IRows row)
    {
        var texts = new string[row.Width];
        for (var index = 0; index < texts.Length; index++)
            texts[index] = row[index].Text;
        return texts;
    }

    /// <summary>Moves to the next row that is below a line and holds anything.</summary>
    public static bool MoveBelow(this IRows rows, long line)
    {
        while (rows.MoveNext())
        {
            if (rows.Line > line && !rows.IsEmptyFrom(0))
                return true;
        }

        return false;
    }
}
