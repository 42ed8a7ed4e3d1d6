using GridMaint.Experiments.Solvers;

namespace GridMaint.Input.Yaml;

/// <summary>Warns of a program's parameters that look like a switch or a number, and reach it as text.</summary>
internal static class LookalikeText
{
    /// <summary>Each warning names its line, or else the flag in which the parameters were typed.</summary>
    public static void Warn(YamlNode node, ProblemList problems, Location? flag = null)
    {
        var unquoted = node.Scalars().Where(word => word.Span is not null);
        foreach (var word in unquoted.Where(YamlJson.IsText))
        {
            if (Meaning(word.Text) is not { } meant)
                continue;
            var cause = $"The program gets {Names.Quote(word.Text)} as text.";
            problems.Doubt(flag ?? word.Where, cause, $"Write {meant}, or put it in quotes if it is text.");
        }
    }

    private static string? Meaning(string text) => text.ToLowerInvariant() switch
    {
        "on" or "yes" or "sim" or "verdadeiro" => "true",
        "off" or "no" or "não" or "nao" or "falso" => "false",
        _ => NumberIn(text) is { } number ? SolverParameter.Spell(number) : null,
    };

    private static double? NumberIn(string text)
    {
        var digits = text.TrimEnd('%', ' ').Replace('_', ' ');
        var scale = text.EndsWith('%') ? 0.01m : 1;
        return NumberText.Parse(digits) is { } number ? NumberText.Scale(number, scale) : null;
    }
}
