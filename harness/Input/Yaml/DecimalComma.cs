using System.Text.RegularExpressions;

namespace GridMaint.Input.Yaml;

/// <summary>Inside brackets or braces, YAML reads 0,40 as the two values 0 and 40.</summary>
internal static partial class DecimalComma
{
    /// <summary>Reports two neighbours that may be the halves of one number, and says whether they were.</summary>
    public static bool Report(YamlNode first, YamlNode second, ProblemList problems)
    {
        if (first is not YamlScalar { Span: { } left } whole || second is not YamlScalar { Span: { } right } decimals)
            return false;
        var hasOnlyCommaBetween = left.End + 1 == right.Start;
        if (!hasOnlyCommaBetween || !OneNumber().IsMatch($"{whole.Text},{decimals.Text}"))
            return false;
        problems.Add(
            whole.Where,
            $"YAML reads '{whole.Text},{decimals.Text}' here as two values, {whole.Text} and {decimals.Text}.",
            $"Write {whole.Text}.{decimals.Text} for one number, or put a space after the comma for two.");
        return true;
    }

    [GeneratedRegex("^[+-]?[0-9]+,[0-9]+([eE][+-]?[0-9]+)? ?%?$")]
    private static partial Regex OneNumber();
}
