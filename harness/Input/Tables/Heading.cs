namespace GridMaint.Input.Tables;

/// <summary>A cell of a header, such as "Custo (R$ mil)", and its column's place from 0.</summary>
internal sealed record Heading(int Index, string Text)
{
    private readonly int unitStart = UnitStart(Text);

    public string Key { get; } = Names.Key(Text);

    /// <summary>Without its unit.</summary>
    public string Name => Text[..unitStart];

    /// <summary>Empty if it states none.</summary>
    public string UnitText => Unbracketed(Text[unitStart..]);

    public static string Unbracketed(string text) => text.Trim('(', ')', '[', ']', ' ');

    /// <summary>
    /// 0 for the column's own name, more for each weaker way to name it, and -1 for none.
    /// A year, as in "failure_rate (2019)", or a unit that does not suit makes any name a loose one.
    /// </summary>
    public int RankAs(Column column)
    {
        if (Key == column.Name)
            return 0;
        var rank = Synonyms.Rank(Name, column.Name);
        if (rank < 0)
            return rank;
        var unit = Unit.Of(UnitText, column.Measure);
        if (unit is null)
            return column.IsOptional ? -1 : rank + (2 * Synonyms.Loose);
        return rank + (unit.NamesYear ? Synonyms.Loose : 1);
    }

    private static int UnitStart(string text)
    {
        var bracket = text.AsSpan().IndexOfAny('(', '[');
        if (bracket > 0 && text[^1] is ')' or ']')
            return bracket;
        var slash = text.IndexOf('/');
        if (slash > 0 && Unit.Parse(text[slash..], Measure.Rate) is not null)
            return slash;
        if (text.EndsWith("R$", StringComparison.Ordinal))
            return text.Length - 2;
        return text.EndsWith('%') ? text.Length - 1 : text.Length;
    }
}
