namespace GridMaint.Import.Tracing;

/// <summary>Numbers names from 0 as they are met. That follows the rows' order, so no result may rest on it.</summary>
internal sealed class Numbering
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> names = [];

    public int Count => names.Count;

    public string this[int number] => names[number];

    /// <summary>Each empty name gets a number of its own, so that blank cells join nothing.</summary>
    public int Add(string name)
    {
        if (name.Length > 0 && !numbers.TryAdd(name, names.Count))
            return numbers[name];
        names.Add(name);
        return names.Count - 1;
    }

    public int? Find(string name) => numbers.TryGetValue(name, out var number) ? number : null;
}
