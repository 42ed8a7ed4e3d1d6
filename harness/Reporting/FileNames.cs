using System.Security.Cryptography;
using System.Text;
using GridMaint.Experiments;

namespace GridMaint.Reporting;

/// <summary>Parts of file names made from users' text: safe on any system, and distinct whenever the texts are.</summary>
internal static class FileNames
{
    private const int LongestPart = 32;

    public static string Of(Scenario scenario)
    {
        var parts = scenario.GivenAxes.Select(axis => axis.FileNamePart(scenario[axis]));
        return string.Join('-', parts.Prepend(Of(scenario.Network.Name)));
    }

    public static string Of(string text)
    {
        var safe = string.Concat(text.Take(LongestPart).Select((letter, index) => char.IsLetterOrDigit(letter) || (letter == '-' && index > 0) ? letter : '_'));
        return safe == text ? safe : $"{safe}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4)}";
    }
}
