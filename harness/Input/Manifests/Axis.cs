using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>The values of one key of a grid: a number, a list, or a range with from, to and step.</summary>
internal static class Axis
{
    public static List<double> Horizons(Value? axis) => Read(axis, value => value.Horizon(), hasDecimals: false);

    public static List<double> FecLimits(Value? axis) => Read(axis, value => value.FecLimit(), hasDecimals: true);

    public static List<double> InterestRates(Value? axis) => Read(axis, value => value.Fraction(), hasDecimals: true);

    private static List<double> Read(Value? axis, Func<Value, double?> readOne, bool hasDecimals)
    {
        var values = new List<double>();
        foreach (var item in (hasDecimals ? axis?.DecimalItems() : axis?.Items()) ?? [])
        {
            if (item.Node is YamlMap)
                AddRange(item, readOne, values);
            else if (readOne(item) is { } value)
                values.Add(value);
        }

        return values;
    }

    private static void AddRange(Value item, Func<Value, double?> readOne, List<double> values)
    {
        var range = item.Fields(Keys.Range)!;

        // In decimal, so that 0.40 + 3 × 0.05 is the 0.55 that another grid or a published row names.
        decimal? Read(string key) => range.Required(key) is { } value ? (decimal?)readOne(value) : null;
        if ((Read("from"), Read("to"), Read("step")) is not ({ } from, { } to, { } step))
            return;

        if (step <= 0 || to < from)
            item.Refuse($"The range of {item.Key} never gets from {from} to {to}.", "Make step more than 0, and to at least from.");
        else if (to - from >= step * (Limits.Scenarios - values.Count))
            item.Refuse($"The range of {item.Key} has more values than the limit of {Limits.Scenarios:N0} scenarios.", "Use a larger step.");
        else
            values.AddRange(Enumerable.Range(0, (int)((to - from) / step) + 1).Select(index => NumberText.ToDouble(from + (index * step))));
    }
}
