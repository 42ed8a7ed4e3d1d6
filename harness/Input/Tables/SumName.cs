namespace GridMaint.Input.Tables;

/// <summary>The words by which people mark a row that adds up others.</summary>
internal static class SumName
{
    public const string IfLeftOutWrongly = "Delete it if it is a sum, and rename it if it is not.";
    public const string IfReadWrongly = "Delete it if it is a sum.";

    private const int ShortestWord = 3;

    private static readonly string[] Words =
    [
        "total", "totals", "totais", "subtotal", "subtotals", "subtotais", "totalgeral", "grandtotal",
        "sum", "soma", "somatório", "somatorio", "somatória", "somatoria",
    ];

    /// <summary>Whether any word of the name is one of them, as in "Total de clientes".</summary>
    public static bool IsIn(string name)
    {
        var start = 0;
        for (var end = 0; end <= name.Length; end++)
        {
            if (end < name.Length && char.IsLetter(name[end]))
                continue;
            if (end - start >= ShortestWord && IsWord(name.AsSpan(start..end)))
                return true;
            start = end + 1;
        }

        return false;
    }

    public static string LeftOut(string name) => $"The row {Names.Quote(name)} is taken for a sum, and is left out.";

    public static string Read(string name) => $"The row {Names.Quote(name)} may be a sum, but is read as data.";

    private static bool IsWord(ReadOnlySpan<char> letters)
    {
        foreach (var word in Words)
        {
            if (letters.Length == word.Length && letters.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}
