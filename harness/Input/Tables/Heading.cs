namespace GridMaint.Input.Tables;

/// <summary>A cell of a header, such as "Custo (R$ mil)".</summary>
internal sealed class Heading
{
    private readonly string name;

    public Heading(int index, string text)
    {
        Index = index;
        Text = text;
        Key = Names.Key(text);

        var unitStart = UnitStart(text);
        name = text[..unitStart];
        Unit = Unbracketed(text[unitStart..]);
    }

    public int Index { get; }

    public string Text { get; }

    public string Key { get; }

    /// <summary>Empty if it states none.</summary>
    public string Unit { get; }

    public static string Unbracketed(string text) => text.Trim('(', ')', '[', ']', ' ');

    /// <summary>0 for the column's own name, more for each weaker way to name it, and -1 for none.</summary>
    public int RankAs(Column column)
    {
        if (Key == column.Name)
            return 0;
        var rank = Synonyms.Rank(name, column.Name);
        return rank < 0 ? rank : rank + 1;
    }

    public bool Means(string other) => Synonyms.Means(name, other);

    private static int UnitStart(string text)
    {
        var bracket = text.AsSpan().IndexOfAny('(', '[');
        if (bracket > 0 && text[^1] is ')' or ']')
            return bracket;
        var slash = text.IndexOf('/');
        if (slash > 0 && Tables.Unit.Parse(text[slash..], Measure.Rate) is not null)
            return slash;
        if (text.EndsWith("R$", StringComparison.Ordinal))
            return text.Length - 2;
        return text.EndsWith('%') ? text.Length - 1 : text.Length;
    }
}
