using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Input;

/// <summary>
/// One value as a user typed it, in a manifest, a flag or a cell, so that 0,55 and 10 % mean the same everywhere.
/// Each reading gives null, and reports why, if the text does not fit.
/// </summary>
/// <param name="Key">What messages call it.</param>
/// <param name="Text">Cleaned of stray spaces.</param>
/// <param name="Where">Its line, or its flag.</param>
/// <param name="Problems">Where a misfit is reported.</param>
internal sealed record TextValue(string Key, string Text, Location Where, ProblemList Problems)
{
    private const int LongestPath = 2000;

    public static TextValue OfFlag(string flag, string text, ProblemList problems) =>
        new("value", Names.Clean(text), new Location(flag), problems);

    /// <summary>Short text on one line, fit for a table or a legend.</summary>
    public string? Label() => IsOneLine(Limits.NameLength)
        ? Text
        : Refuse<string>(
            "is too long or holds a control character",
            $"Use one line of at most {Limits.NameLength} characters.");

    /// <summary>A path as it is written.</summary>
    public string? WrittenPath() =>
        IsOneLine(LongestPath) ? Text : Refuse<string>(
            "is not a path",
            "Write it on one line, with / between folders.");

    /// <summary>A path from the folder of the file that names it.</summary>
    public string? Path() => WrittenPath() is { } written ? UserPath.Resolve(Folder(), written) : null;

    /// <summary>The folder of the file that holds it; for a flag, the current one.</summary>
    public string Folder() => System.IO.Path.GetDirectoryName(Where.Source) ?? "";

    public string? ExperimentName() => Names.IsFolderName(Text)
        ? Text
        : Refuse<string>(
            "cannot be a folder inside the output folder",
            "Use letters, digits and dashes, with none of / \\ : * ? \" < > | and no dot at the end.");

    public double? Number(NumberRule rule)
    {
        var hasUnit = rule.Unit != "" && Text.EndsWith(rule.Unit, StringComparison.OrdinalIgnoreCase);
        if (hasUnit && Text[..^rule.Unit.Length].TrimEnd() is [.., >= '0' and <= '9'] bare)
            return (this with { Text = bare }).Number(rule);

        var number = rule.Form switch
        {
            NumberForm.Whole => WholeNumber(rule),
            NumberForm.Fraction => Fraction(),
            NumberForm.Share when Text.EndsWith('%') => Fraction(),
            NumberForm.Share or NumberForm.Decimal => AnyNumber(rule),
        };
        if (number is null || rule.Allows(number.Value))
            return number;
        Refuse($"The {Key} {Text} is outside its limits.", $"Use {rule.DescribeRange()}.");
        return null;
    }

    /// <summary>Limits with spaces between them, such as "2.5 2,4 2.3".</summary>
    public YearlyLimits? YearlyLimits()
    {
        var words = Text.Split([' ', ';', '/'], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("");
        var limits = words.Select(word => (this with { Text = word.TrimEnd(',') }).Number(Axes.FecLimit.Rule)).ToList();
        return limits.Contains(null) ? null : new YearlyLimits([.. limits.OfType<double>()]);
    }

    /// <summary>The VALUE of KEY=VALUE, under its key.</summary>
    public TextValue? Assignment()
    {
        var sides = Text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides.Length < 2 || sides.Contains(""))
            return Refuse<TextValue>("is not a key with a value", "Write KEY=VALUE.");
        return this with { Key = Names.Key(sides[0]), Text = sides[1] };
    }

    public bool? Boolean() => Names.Key(Text) switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => Refuse<bool?>("is neither true nor false", "Write one of the two."),
    };

    public string? Choice(IReadOnlyCollection<string> choices) =>
        Names.Match(Text, choices) ?? Refuse<string>("is unknown", Names.Suggest(Text, choices));

    public SolverKind? Solver(IReadOnlyList<SolverKind> catalog)
    {
        var name = Choice([.. catalog.Select(kind => kind.Name)]);
        return catalog.FirstOrDefault(kind => kind.Name == name);
    }

    /// <summary>The value of a solver's parameter, whatever its type.</summary>
    public object? Setting(SolverParameter parameter)
    {
        if (parameter.Rule is { } rule)
            return Number(rule);
        if (parameter.Choices is { } choices)
            return Choice(choices);
        return parameter.IsBoolean ? Boolean() : Text;
    }

    public void Refuse(string cause, string remedy) => Problems.Add(Where, cause, remedy);

    private bool IsOneLine(int longest) => Text.Length <= longest && !Text.Any(char.IsControl);

    private double? AnyNumber(NumberRule rule)
    {
        if (NumberText.Parse(Text) is { } number)
            return number;

        var remedy = rule.Unit != "" ? $"Write a number, in {rule.Unit}."
            : Text.Any(letter => char.IsLetter(letter) || letter == '%') ? "Write a plain number, with no unit or %."
            : "Write it like 0.55; for several, use a list such as [0.4, 0.55].";
        return Refuse<double?>("is not a finite number", remedy);
    }

    private double? WholeNumber(NumberRule rule)
    {
        var hasDecimals = NumberText.Parse(Text) is { } number && !double.IsInteger(number);
        return hasDecimals || NumberText.IsAmbiguous(Text)
            ? Refuse<double?>("is not a plain whole number", "Write it with no decimals and no thousands mark.")
            : AnyNumber(rule);
    }

    /// <summary>A rate or gap, as a fraction or with a percent sign.</summary>
    private double? Fraction()
    {
        var isPercent = Text.EndsWith('%');
        if (NumberText.Parse(isPercent ? Text[..^1].TrimEnd() : Text) is not (>= 0 and <= 1000 and var value))
            return Refuse<double?>("is not a fraction or a percentage", "Write zero or more, like 0.1 or 10%.");
        if (isPercent)
            return NumberText.Scale(value, 0.01m);
        var remedy = $"Write {Text}% if you mean percent.";
        return value < 1 ? value : Refuse<double?>($"would mean {value * 100:G15}%", remedy);
    }

    private T? Refuse<T>(string fault, string remedy)
    {
        Refuse($"The {Key} {Names.Quote(Text)} {fault}.", remedy);
        return default;
    }
}
