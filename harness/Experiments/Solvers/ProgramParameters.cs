using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GridMaint.Experiments.Solvers;

/// <summary>Looks into the JSON of a program's parameters, at any depth.</summary>
internal static partial class ProgramParameters
{
    /// <summary>The values that are text.</summary>
    public static IEnumerable<string> TextsIn(string json) =>
        from Match token in TextOrNumber().Matches(json)
        where token.Groups["text"].Success && !token.Groups["colon"].Success
        select (string)JsonNode.Parse(token.Value)!;

    /// <summary>With each number that is not a 64-bit integer written as the nearest double.</summary>
    public static string WithShortestNumbers(string json) => TextOrNumber().Replace(json, token =>
        token.Groups["text"].Success || long.TryParse(token.Value, CultureInfo.InvariantCulture, out _)
            ? token.Value
            : double.Parse(token.Value, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<text>""([^""\\]|\\.)*"")(?<colon>:)?|-?[0-9][0-9.eE+-]*")]
    private static partial Regex TextOrNumber();
}
