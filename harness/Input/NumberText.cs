using System.Globalization;
using System.Text.RegularExpressions;

namespace GridMaint.Input;

/// <summary>Reads numbers written with a decimal point or a decimal comma.</summary>
internal static partial class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private const double LargestScaled = 1e15;

    /// <summary>Whether the text is like 1.200 or 1,200, whose mark may be decimal or may separate thousands.</summary>
    public static bool IsAmbiguous(string text)
    {
        var unsigned = text.AsSpan(text is ['+' or '-', ..] ? 1 : 0);
        return unsigned is [not '0', .., '.' or ',', _, _, _] and { Length: <= 7 }
            && IsDigits(unsigned[..^4])
            && IsDigits(unsigned[^3..]);
    }

    public static bool IsDigits(ReadOnlySpan<char> text)
    {
        foreach (var letter in text)
        {
            if (!char.IsAsciiDigit(letter))
                return false;
        }

        return text.Length > 0;
    }

    /// <summary>The decimal mark that an unambiguous number proves its writer to use, if it has any mark.</summary>
    public static char? DecimalMarkOf(string number)
    {
        var last = number.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
            return null;
        var marksThousands = number.IndexOf(number[last]) != last;
        if (!marksThousands)
            return number[last];
        return number[last] == '.' ? ',' : '.';
    }

    /// <summary>A finite number, or null. A lone mark is decimal.</summary>
    public static double? Parse(string text)
    {
        var value = ParsePlain(text);
        if (value is null && text.AsSpan().ContainsAny(",. \u00A0\u202F"))
            value = ParsePlain(text.Replace(',', '.')) ?? ParsePlain(WithoutThousands(text).Replace(',', '.'));

        // Adding zero turns -0 into 0.
        return value is { } number && double.IsFinite(number) ? number + 0.0 : null;
    }

    /// <summary>Multiplies in decimal, so that 7.3% and 0.073 are the same double and find the same runs.</summary>
    public static double Scale(double value, decimal factor)
    {
        if (factor == 1)
            return value;
        return Math.Abs(value) <= LargestScaled ? ToDouble((decimal)value * factor) : value * (double)factor;
    }

    /// <summary>The double that the same digits would give if typed.</summary>
    public static double ToDouble(decimal value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>With a decimal point and no thousands mark, or else null.</summary>
    public static double? ParsePlain(string text) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static string WithoutThousands(string text)
    {
        var mark = Grouped().Match(text).Groups["mark"];
        return mark.Success ? text.Replace(mark.Value, "", StringComparison.Ordinal) : text;
    }

    [GeneratedRegex(
        @"^[+-]?[1-9][0-9]{0,2}(?<mark>[., \u00A0\u202F])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
