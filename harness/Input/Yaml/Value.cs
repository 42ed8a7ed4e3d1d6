namespace GridMaint.Input.Yaml;

/// <summary>The value of a manifest key. Each reading gives null, and reports why, if it has another shape.</summary>
internal sealed record Value(string Key, YamlNode Node, ProblemList Problems)
{
    public Location Where => Node.Where;

    public bool IsMap => Node is YamlMap;

    /// <summary>The same value under the name that messages should call it.</summary>
    public Value Called(string key) => this with { Key = key };

    public TextValue? Scalar()
    {
        if (Node is YamlScalar { Text.Length: > 0 } scalar)
            return new TextValue(Key, scalar.Text, Where, Problems);

        if (Node is YamlScalar)
            Refuse($"The value of {Key} is empty.", "Fill it in, or leave it out.");
        else
            Refuse(
                $"The {Key} must be a single value.",
                "Remove the list or the nested keys; put quotes around text that holds brackets or a colon.");
        return null;
    }

    /// <summary>The items of a list. A single value is a list of one.</summary>
    public IReadOnlyList<Value> Items(bool mayBeEmpty = false)
    {
        if (Node is not YamlList list)
            return [this];
        if (list.Items.Count == 0 && !mayBeEmpty)
            Refuse($"The list of {Key} is empty.", "Give at least one.");
        return [.. list.Items.Select(item => this with { Node = item })];
    }

    /// <summary>The known words in a list, each once.</summary>
    public string[] Choices(IReadOnlyCollection<string> known, bool mayBeEmpty = false) =>
        [.. Items(mayBeEmpty).Select(item => item.Scalar()?.Choice(known)).OfType<string>().Distinct()];

    public TEnum[] Choices<TEnum>(bool mayBeEmpty = false)
        where TEnum : struct, Enum =>
        [.. Choices(Names.Of<TEnum>(), mayBeEmpty).Select(name => Enum.Parse<TEnum>(name.Replace("_", ""), true))];

    /// <summary>The items of a list of numbers, with a warning if a comma may be a decimal mark.</summary>
    /// <param name="wholeFrom">The size from which a number is not expected to have decimals.</param>
    public IReadOnlyList<Value> DecimalItems(double wholeFrom = double.PositiveInfinity)
    {
        var items = Items();
        for (var index = 1; index < items.Count; index++)
        {
            var isSmall = items[index - 1].Node is YamlScalar whole && NumberText.Parse(whole.Text) < wholeFrom;
            if (isSmall && DecimalComma.Between(items[index - 1].Node, items[index].Node) is var (cause, remedy))
                Problems.Doubt(items[index].Where, cause, remedy);
        }

        return items;
    }

    /// <summary>A mapping whose keys are the user's to choose.</summary>
    public IReadOnlyList<YamlEntry> Entries(string example)
    {
        if (Node is YamlMap map)
            return map.Entries;

        Refuse($"The {Key} must be made of keys and values.", $"Write it like {example}.");
        return [];
    }

    /// <summary>Refuses a key of this mapping that is only the text after a comma, and says whether it was.</summary>
    public bool RefuseIfCutByComma(YamlEntry entry)
    {
        if (!entry.IsEmpty)
            return false;

        var entries = ((YamlMap)Node).Entries;
        var before = entries.TakeWhile(other => other != entry).LastOrDefault(other => !other.IsEmpty)?.Value;
        if (before is not YamlScalar { Span: not null } text || text.Where != entry.Key.Where)
            return false;

        var cause = $"Inside braces, the comma ends the value {Names.Quote(text.Text)}.";
        Problems.Add(text.Where, cause, "Put text with a comma in quotes, and several values in [brackets].");
        return true;
    }

    public void Refuse(string cause, string remedy) => Problems.Add(Where, cause, remedy);
}
