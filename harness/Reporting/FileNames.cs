using System.Security.Cryptography;
using System.Text;
using GridMaint.Input.Manifests;

namespace GridMaint.Reporting;

/// <summary>Parts of file names made from users' text: safe on any system, and distinct whenever the texts are.</summary>
internal static class FileNames
{
    private const int LongestPart = 32;

    public static string Of(Scenario scenario) => $"{Of(scenario.Network.Name)}-h{scenario.Horizon}-fec{Digits(scenario.FecLimit, "0.00##########")}-j{Percent(scenario.InterestRate)}";

    public static string Of(string text)
    {
        var safe = string.Concat(text.Take(LongestPart).Select((letter, index) => char.IsLetterOrDigit(letter) || (letter == '-' && index > 0) ? letter : '_'));
        return safe == text ? safe : $"{safe}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4)}";
    }

    private static string Percent(double rate) => Math.Round(rate, 12) == rate ? $"{rate * 100:0.##########}" : $"{rate:R}f";

    private static string Digits(double value, string format) => value.ToString(Math.Round(value, 12) == value ? format : "R", System.Globalization.CultureInfo.InvariantCulture);
}
