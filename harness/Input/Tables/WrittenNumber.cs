namespace GridMaint.Input.Tables;

/// <summary>A cell taken apart into its digits and the signs that a spreadsheet's format puts around them.</summary>
internal readonly record struct WrittenNumber(string Digits, string? Currency = null, bool IsPercent = false)
{
    public const string Reais = "R$";
    public const string Dollars = "$";

    // US$ and R$ come before the $ that ends them.
    private static readonly string[] Symbols = ["R$", "US$", "$", "€", "£", "BRL", "USD", "EUR"];

    public bool IsNumber => NumberText.Parse(Digits) is not null;

    public bool IsDash => Digits is "-" or "--" or "–" or "—" or "−";

    public static WrittenNumber Of(string text)
    {
        if (text.Length == 0 || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
            return new(text);
        if (text[^1] == '%')
            return new(text[..^1].TrimEnd(), IsPercent: true);

        foreach (var symbol in Symbols)
        {
            var start = text.IndexOf(symbol, StringComparison.OrdinalIgnoreCase);
            if (start < 0)
                continue;
            var before = text[..start].TrimEnd();
            var after = text[(start + symbol.Length)..].TrimStart();
            if (before is "" or "-" || after.Length == 0)
                return new(before + after, CurrencyNamed(symbol));
        }

        return new(text);
    }

    /// <summary>Whether the cell is empty, a dash, or says something like "n/a".</summary>
    public static bool IsBlank(string text)
    {
        if (text.Length == 0)
            return true;
        return !char.IsAsciiDigit(text[^1]) && (Of(text).IsDash || Synonyms.Means(text, Synonyms.NotGiven));
    }

    public static string? CurrencyNamed(string word) => word.ToLowerInvariant() switch
    {
        "r$" or "brl" or "reais" => Reais,
        "$" or "us$" or "usd" => Dollars,
        "€" or "eur" => "€",
        "£" => "£",
        _ => null,
    };
}
