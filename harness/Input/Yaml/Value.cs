namespace GridMaint.Input.Yaml;

/// <summary>The value of a manifest key or a flag. Each reading gives null, and reports why, if the value does not fit.</summary>
internal sealed record Value(string Key, YamlNode Node, ProblemList Problems)
{
    public Location Where => Node.Where;

    public static Value OfFlag(string flag, string text, ProblemList problems) => new("value", new YamlScalar(new(flag), Names.Clean(text), null), problems);

    public string? Text() => Node switch
    {
        YamlScalar { Text.Length: > 0 } scalar => scalar.Text,
        YamlScalar => Refuse<string>($"The {Key} is empty.", "Fill it in, or leave it out."),
        _ => Refuse<string>($"The {Key} must be a single value.", "Remove the list or the nested keys; put quotes around text that holds brackets or a colon."),
    };

    /// <summary>Short text on one line, fit for a table or a legend.</summary>
    public string? Label() => Text() is var text && (text is null || (text.Length <= Limits.NameLength && !text.Any(char.IsControl)))
        ? text
        : Refuse<string>($"The {Key} {Names.Quote(text)} is too long or holds a control character.", $"Use one line of at most {Limits.NameLength} characters.");

    /// <summary>A path from the folder of the file that names it.</summary>
    public string? Path() => Text() is var text && (text is null || (text.Length < 2000 && !text.Any(char.IsControl)))
        ? text is null ? null : UserPath.Resolve(System.IO.Path.GetDirectoryName(Where.Source) ?? "", text)
        : Refuse<string>($"The {Key} {Names.Quote(text)} is not a path.", "Write it on one line, with / between folders.");

    public double? Number(double least = double.MinValue, double most = double.MaxValue) => Text() is not { } text ? null : NumberText.Parse(text) switch
    {
        null => Refuse<double?>($"The {Key} {Names.Quote(text)} is not a finite number.", "Write it like 0.55; for several, use a list such as [0.4, 0.55]."),
        var value when value < least || value > most => Refuse<double?>($"The {Key} {text} is outside its limits.", $"Use {least:#,0.####} to {most:#,0.####}."),
        var value => value,
    };

    public long? Integer(long least, long most)
    {
        if (Node is YamlScalar scalar && (NumberText.IsAmbiguous(scalar.Text) || NumberText.Parse(scalar.Text) % 1 is not (null or 0)))
            return Refuse<long?>($"The {Key} {Names.Quote(scalar.Text)} is not a plain whole number.", "Write it with no decimals and no thousands mark.");
        return (long?)Number(least, most);
    }

    public double? Fraction() =>
        Text() is not { } text ? null : NumberText.ParseFraction(text, out var problem) ?? Refuse<double?>($"The {Key} {problem.Cause}", problem.Remedy);

    public string? Choice(IReadOnlyCollection<string> choices) => Text() is not { } text
        ? null
        : choices.FirstOrDefault(choice => Names.Comparer.Equals(choice, text))
            ?? choices.FirstOrDefault(choice => Names.Key(choice) == Names.Key(text))
            ?? Refuse<string>($"The {Key} {Names.Quote(text)} is unknown.", Names.Suggest(text, choices));

    /// <summary>The items of a list. A single value is a list of one.</summary>
    public IReadOnlyList<Value> Items(bool mayBeEmpty = false)
    {
        if (Node is not YamlList list)
            return [this];
        if (list.Items.Count == 0 && !mayBeEmpty)
            Refuse($"The list of {Key} is empty.", "Give at least one.");
        return [.. list.Items.Select(item => this with { Node = item })];
    }

    /// <summary>The items of a list of numbers that may have decimals.</summary>
    public IReadOnlyList<Value> DecimalItems()
    {
        var items = Items();
        return items.Zip(items.Skip(1)).Any(pair => DecimalComma.Report(pair.First.Node, pair.Second.Node, Problems)) ? [] : items;
    }

    public Fields? Fields(IEnumerable<string> known) =>
        Node is YamlMap map ? new Fields(Key, map, [.. known], Problems) : Refuse<Fields>($"The {Key} must be made of keys and values.", $"Its keys are: {string.Join(", ", known)}.");

    public void Refuse(string cause, string remedy) => Problems.Add(Where, cause, remedy);

    private T? Refuse<T>(string cause, string remedy)
    {
        Refuse(cause, remedy);
        return default;
    }
}
