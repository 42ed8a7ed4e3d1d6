using System.CommandLine;
using GridMaint.Input;
using GridMaint.Input.Yaml;

namespace GridMaint.Commands;

/// <summary>Flags are taken as text and read like manifest values, so 0,55 and 10 % work in both.</summary>
internal static class Flags
{
    public static Option<string> Text(string name, string placeholder, string description, bool required = false) =>
        new(name) { HelpName = placeholder, Description = description, Required = required };

    public static Value? ValueOf(this ParseResult parsed, Option<string> flag, ProblemList problems) =>
        parsed.GetValue(flag) is { } text ? Value.OfFlag(flag.Name, text, problems) : null;
}
