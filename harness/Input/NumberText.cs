using System.Globalization;
using System.Text.RegularExpressions;

namespace GridMaint.Input;

/// <summary>Reads numbers written with a decimal point or a decimal comma.</summary>
internal static partial class NumberText
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Whether the text is like 1.200 or 1,200, whose mark may be decimal or may separate thousands.</summary>
    public static bool IsAmbiguous(string text) => text.Length is >= 5 and <= 8 && Ambiguous().IsMatch(text);

    /// <summary>The decimal mark that a number proves its writer to use, if it proves one.</summary>
    public static char? ProvenMark(string text)
    {
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || IsAmbiguous(text) || Parse(text) is null)
            return null;
        var isRepeated = text.IndexOf(text[last]) != last;
        return isRepeated == (text[last] == '.') ? ',' : '.';
    }

    /// <summary>A finite number, or null. A lone mark is decimal.</summary>
    public static double? Parse(string text)
    {
        if (!double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var value)
            && !double.TryParse(WithoutThousands(text).Replace(',', '.'), Plain, CultureInfo.InvariantCulture, out value))
            return null;

        // Adding zero turns -0 into 0.
        return double.IsFinite(value) ? value + 0.0 : null;
    }

    /// <summary>A rate or gap, as a fraction or with a percent sign. On failure, says why.</summary>
    public static double? ParseFraction(string text, out (string Cause, string Remedy) problem)
    {
        var isPercent = text.EndsWith('%');
        problem = ($"{Names.Quote(text)} is not a fraction or a percentage.", "Write zero or more, like 0.1 or 10%.");
        if (Parse(isPercent ? text[..^1].TrimEnd() : text) is not (>= 0 and <= 1000 and var value))
            return null;

        // Through decimal, so that 7.3% and 0.073 are the same double and so the same scenario.
        if (isPercent)
            return ToDouble((decimal)value / 100);
        problem = ($"{Names.Quote(text)} would mean {value * 100:G15}%.", $"Write {text}% if you mean percent.");
        return value < 1 ? value : null;
    }

    /// <summary>The double that the same digits would give if typed.</summary>
    public static double ToDouble(decimal value) => double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static string WithoutThousands(string text) =>
        !IsAmbiguous(text) && Grouped().Match(text) is { Success: true } match ? text.Replace(match.Groups["mark"].Value, "", StringComparison.Ordinal) : text;

    [GeneratedRegex("^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<mark>[., \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
