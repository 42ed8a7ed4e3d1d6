using System.Drawing;
using System.Text.Json.Nodes;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads <c>figures.colors</c>: a colour for some labels, or the word greyscale.</summary>
internal static class ColorReader
{
    private const string Example = "{ bps: \"#d55e00\", agh: navy }";

    private static readonly string[] Greyscale = ["greyscale", "grayscale"];

    public static JsonObject Shape() => Shapes.AnyOf(Shapes.Choice(Greyscale), Shapes.MapOf(Shapes.Text()));

    public static bool IsGreyscale(Value? colors) =>
        colors?.Node is YamlScalar word && Names.Match(word.Text, Greyscale) is not null;

    /// <summary>Each label's colour, as #RRGGBB.</summary>
    public static Dictionary<string, string> ByLabel(Value? colors, References references, bool mayShowExact)
    {
        var byLabel = new Dictionary<string, string>(Names.Comparer);
        if (colors is null || IsGreyscale(colors))
            return byLabel;

        foreach (var entry in colors.Entries($"{Example}, or write greyscale"))
        {
            var label = new Value("label", entry.Key, colors.Problems);
            var solver = references.Contender(label);
            if (ReadColor(new Value("colour", entry.Value, colors.Problems)) is not { } color || solver is null)
                continue;
            byLabel[solver.Label] = color;
            var isYardstick = solver.Variants[0].Kind.IsExact && references.Solvers.Any(other => !other.Kind.IsExact);
            if (isYardstick && !mayShowExact)
            {
                var cause = $"The colour of {Names.Quote(solver.Label)} is not used: the optimum is drawn in black.";
                colors.Problems.Warn(label.Where, cause, "Remove it.");
            }
        }

        return byLabel;
    }

    private static string? ReadColor(Value value)
    {
        var text = (value.Node as YamlScalar)?.Text ?? "";
        if (text is ['#', .. var digits] && digits.Length is 3 or 6 && digits.All(char.IsAsciiHexDigit))
            return digits.Length == 6 ? text : $"#{string.Concat(digits.Select(digit => new string(digit, 2)))}";

        var named = Color.FromName(text.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        if (named is { IsKnownColor: true, IsSystemColor: false, A: byte.MaxValue })
            return $"#{named.R:X2}{named.G:X2}{named.B:X2}";

        value.Refuse(
            text.Length == 0 ? "The colour is missing." : $"{Names.Quote(text)} is not a colour.",
            $"Write a code in quotes, since # begins a comment, or a name of HTML's: {Example}.");
        return null;
    }
}
