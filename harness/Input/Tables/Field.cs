namespace GridMaint.Input.Tables;

/// <summary>One column of a table that is being read. Each reading gives null, and reports why, on a misfit.</summary>
internal class Field(Table table, Column column)
{
    private const int LongestCode = 20;

    private readonly int index = table.ColumnMap.IndexOf(column);

    public Table Table => table;

    public Column Column => column;

    public bool IsPresent => index >= 0;

    /// <summary>The current row's cell, which is empty if the table lacks the column.</summary>
    public Cell Cell => table.Current[index];

    /// <summary>The cell's text, which must not be empty.</summary>
    public string? Text()
    {
        var cell = Cell;
        if (cell.IsEmpty)
            table.Refuse($"The {column.Noun} is empty.", column.IfEmpty);
        else if (cell.Kind == CellKind.Date)
            Refuse("is a date or time", "Format the cell as a number or as text, and type the value again.");
        else if (cell.Kind == CellKind.Error)
            Refuse("is a formula's error", "Correct the formula, or type the value.");
        else if (cell.Kind == CellKind.UnsavedFormula)
            Refuse("is a formula with no saved value", Cell.HowToRecalculate);
        else if (cell.Text.AsSpan().ContainsAnyInRange('\0', '\x1F'))
            Refuse("holds a line break or control character", "Remove it, and check the quotation marks.");
        else
            return cell.Text;
        return null;
    }

    /// <summary>What the cell names, among things listed elsewhere. The fault completes "The type 'x' ...".</summary>
    public bool TryFind<T>(Dictionary<string, T> known, string fault, out T found)
    {
        found = default!;
        if (Text() is not { } name)
            return false;
        if (known.TryGetValue(name, out found!))
            return true;
        if (OtherSpelling(name, known.ContainsKey) is { } spelling)
            return known.TryGetValue(spelling, out found!);

        var mayBeFormatted = table.HeaderRow.Sheet is not null && name.Any(char.IsAsciiDigit);
        var advice = mayBeFormatted ? " A number is read without its cell's format: type such names as text." : "";
        Refuse(fault, $"{Names.Suggest(name, known.Keys)}{advice} {column.IfUnknown}".TrimEnd());
        return false;
    }

    /// <summary>Reports a fault that completes "The cost '-1' ...".</summary>
    public void Refuse(string fault, string remedy) => table.Refuse(Sentence(fault), remedy);

    /// <summary>Likewise for a doubt. Those of one column and topic are told once.</summary>
    public void Doubt(string topic, string doubt, string remedy) =>
        table.Doubt(Sentence(doubt), remedy, $"{column.Name} {topic}");

    private string Sentence(string predicate) => $"The {column.Noun} {Names.Quote(Cell.Text)} {predicate}.";

    private string? OtherSpelling(string name, Predicate<string> isKnown)
    {
        // Our own CSV files put an apostrophe before what looks like a formula. Pasted text has no-break spaces.
        List<string> spellings = [name[0] == '\'' ? name[1..] : name, name.Replace('\u00A0', ' ')];
        if (!NumberText.IsDigits(name))
            return spellings.Find(isKnown);

        // A spreadsheet keeps the leading zeros of a code in the cell's format, or drops them.
        var padded = Enumerable.Range(1, LongestCode).Select(length => name.TrimStart('0').PadLeft(length, '0'));
        if (padded.Distinct().ToList().FindAll(isKnown) is not [var code])
            return null;
        Doubt("zeros", $"is taken as '{code}', which differs only in leading zeros", "Type both alike, as text.");
        return code;
    }
}
