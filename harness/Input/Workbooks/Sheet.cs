using GridMaint.Experiments;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>A sheet's cells in memory. Its rows are all as wide, and an empty one is null.</summary>
internal sealed class Sheet(string name, InputFile file, Cell[]?[] rows) : ITableSource
{
    public Location Where => new(file.Path, Sheet: name);

    public InputFile File => file;

    public char? Separator => null;

    public int LineCount => rows.Length;

    public IRows Open() => new Cursor(rows);

    private sealed class Cursor(Cell[]?[] rows) : IRows
    {
        private Cell[] cells = [];

        public long Line { get; private set; }

        public int Width => cells.Length;

        public Cell this[int index] => index >= 0 && index < Width ? cells[index] : Cell.Empty;

        public bool MoveNext()
        {
            while (Line < rows.Length)
            {
                Line++;
                if (rows[Line - 1] is not { } filled)
                    continue;
                cells = filled;
                return true;
            }

            return false;
        }

        public void Dispose()
        {
        }
    }
}
