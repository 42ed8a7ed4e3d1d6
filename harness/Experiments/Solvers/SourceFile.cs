using System.Text;
using System.Text.RegularExpressions;

namespace GridMaint.Experiments.Solvers;

/// <summary>A C# file without its comments and layout.</summary>
internal sealed partial class SourceFile
{
    private const string Comment = @"//.*|/\*[\s\S]*?\*/";
    private const string Literal = """
        "(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'
        """;

    public SourceFile(string text)
    {
        var code = new StringBuilder(text.Length);
        var depth = 0;
        var (beforeLast, last) = ("", "");
        foreach (var match in Token().EnumerateMatches(text))
        {
            var token = text.Substring(match.Index, match.Length);
            if (token is ['/', '/' or '*', ..])
                continue;

            depth += token == "{" ? 1 : token == "}" ? -1 : 0;
            var namesType = DeclaresType(last) && !IsKeyword(token);
            if (namesType && depth == 0)
                Declared.Add(token);

            // An extension method is called without naming its class.
            if (token == "this" && last == "(")
                Declared.Add(beforeLast);

            code.Append(token).Append(' ');
            Mentioned.Add(token);
            (beforeLast, last) = (last, token);
        }

        Code = code.ToString();
    }

    public string Code { get; }

    /// <summary>The names by which other files use it.</summary>
    public HashSet<string> Declared { get; } = [];

    public HashSet<string> Mentioned { get; } = [];

    private static bool DeclaresType(string token) => token is "class" or "struct" or "record" or "enum" or "interface";

    private static bool IsKeyword(string token) => char.IsLower(token[0]);

    [GeneratedRegex($@"\w+|{Comment}|{Literal}|\S")]
    private static partial Regex Token();
}
