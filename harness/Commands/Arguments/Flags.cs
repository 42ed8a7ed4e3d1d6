using System.CommandLine;
using GridMaint.Input;

namespace GridMaint.Commands.Arguments;

/// <summary>
/// Declares flags on a command. They are taken as text and read like manifest values, so 0,55 and 10 % work.
/// </summary>
internal static class Flags
{
    public static Option<string> Text(
        this Command command, string name, string placeholder, string description, bool required = false) =>
        command.Keep(new Option<string>(name) { HelpName = placeholder, Required = required }, description);

    public static Option<string[]> Repeated(
        this Command command, string name, string placeholder, string description) =>
        command.Keep(new Option<string[]>(name) { HelpName = placeholder }, $"{description} May be repeated.");

    public static Option<bool> Switch(this Command command, string name, string description) =>
        command.Keep(new Option<bool>(name), description);

    public static Argument<string> Word(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return argument;
    }

    public static TextValue? ValueOf(this ParseResult parsed, Option<string> flag, ProblemList problems) =>
        parsed.GetValue(flag) is { } text ? TextValue.OfFlag(flag.Name, text, problems) : null;

    /// <summary>The values of a flag that is written KEY=VALUE, each under its key.</summary>
    public static List<TextValue> AssignmentsOf(this ParseResult parsed, Option<string[]> flag, ProblemList problems)
    {
        var texts = (parsed.GetValue(flag) ?? []).Select(text => TextValue.OfFlag(flag.Name, text, problems));
        return [.. texts.Select(text => text.Assignment()).OfType<TextValue>()];
    }

    private static Option<T> Keep<T>(this Command command, Option<T> option, string description)
    {
        option.Description = description;
        command.Add(option);
        return option;
    }
}
