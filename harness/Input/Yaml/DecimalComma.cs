using System.Text.RegularExpressions;

namespace GridMaint.Input.Yaml;

/// <summary>Inside brackets or braces, YAML reads 0,40 as the two values 0 and 40.</summary>
internal static partial class DecimalComma
{
    /// <summary>What to say of two neighbours that may be the halves of one number, and otherwise null.</summary>
    public static (string Cause, string Remedy)? Between(YamlNode first, YamlNode second)
    {
        if (first is not YamlScalar { Span: { } left } whole || second is not YamlScalar { Span: { } right } decimals)
            return null;
        var hasOnlyCommaBetween = left.End + 1 == right.Start;
        if (!hasOnlyCommaBetween || !OneNumber().IsMatch($"{whole.Text},{decimals.Text}"))
            return null;
        return (
            $"YAML reads '{whole.Text},{decimals.Text}' here as two values, {whole.Text} and {decimals.Text}.",
            $"Write {whole.Text}.{decimals.Text} for one number, or put a space after the comma for two.");
    }

    [GeneratedRegex("^[+-]?[0-9]+,[0-9]+([eE][+-]?[0-9]+)? ?%?$")]
    private static partial Regex OneNumber();
}
