namespace GridMaint.Input.Tables;

/// <summary>One column of a table that is being read. Each reading gives null, and reports why, on a misfit.</summary>
internal class Field(Table table, Column column)
{
    private readonly int index = table.Layout.IndexOf(column);

    public Table Table => table;

    public Column Column => column;

    public bool IsPresent => index >= 0;

    /// <summary>The current row's cell, which is empty if the table lacks the column.</summary>
    public Cell Cell => table.CellAt(index);

    /// <summary>Text that must not be empty.</summary>
    public string? Name() => Checked(Cell);

    /// <summary>Text, or null for an empty cell.</summary>
    public string? OptionalName() => Cell is { IsEmpty: false } cell ? Checked(cell) : null;

    /// <summary>What the cell names, among things listed elsewhere.</summary>
    public bool TryFind<T>(Dictionary<string, T> known, string listedIn, out T found)
    {
        found = default!;
        if (Name() is not { } name)
            return false;
        if (known.TryGetValue(name, out found!))
            return true;

        // Our own CSV files put an apostrophe before text that a spreadsheet would take for a formula.
        if (name[0] == '\'' && known.TryGetValue(name[1..], out found!))
            return true;

        // Pasted text may have no-break spaces, which look like any other.
        if (known.TryGetValue(name.Replace('\u00A0', ' '), out found!))
            return true;
        Refuse($"is not in {listedIn}", Names.Suggest(name, known.Keys));
        return false;
    }

    /// <summary>Reports a fault that completes "The cost '-1' ...".</summary>
    public void Refuse(string fault, string remedy) =>
        table.Refuse($"The {column.Name} {Names.Quote(Cell.Text)} {fault}.", remedy);

    protected string? Checked(Cell cell)
    {
        if (cell.IsEmpty)
            table.Refuse($"The {column.Name} is empty.", column.IfEmpty);
        else if (cell.Kind > CellKind.Percentage)
            RefuseKind(cell.Kind);
        else if (cell.Text.AsSpan().ContainsAnyInRange('\0', '\x1F'))
            Refuse("holds a line break or control character", "Remove it, and check the quotation marks.");
        else
            return cell.Text;
        return null;
    }

    private void RefuseKind(CellKind kind)
    {
        if (kind == CellKind.Date)
            Refuse("is a date or time", "Format the cell as a number or as text, and type the value again.");
        else if (kind == CellKind.Error)
            Refuse("is a formula's error", "Correct the formula, or type the value.");
        else
            Refuse("is a formula with no saved value", "Open the workbook in Excel or LibreOffice, and save it again.");
    }
}
