using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Evenly spaced numbers, written with from, to and step.</summary>
internal sealed class NumberRange
{
    private readonly NumberRule rule;
    private readonly KeySet keys = new();
    private readonly Key from;
    private readonly Key to;
    private readonly Key step;

    public NumberRange(NumberRule rule)
    {
        this.rule = rule;
        from = keys.Add(nameof(from), "The first value.", () => Shapes.Number(rule), isRequired: true);
        to = keys.Add(nameof(to), "No value is higher.", () => Shapes.Number(rule), isRequired: true);
        step = keys.Add(nameof(step), "The distance between values.", () => Shapes.Number(rule), isRequired: true);
    }

    public static bool IsMeantBy(Value item) =>
        item.Node is YamlMap map && map.Entries.Any(entry => entry.Name is nameof(from) or nameof(to) or nameof(step));

    public JsonObject Shape() => Shapes.Map(keys);

    public IEnumerable<double> Read(Value item, int mostValues)
    {
        var fields = Fields.Of(item, keys)!;

        // In decimal, so that 0.40 + 3 × 0.05 is the 0.55 that another grid or a published row names.
        decimal? NumberAt(Key key) => (decimal?)fields[key]?.Scalar()?.Number(rule);
        if ((NumberAt(from), NumberAt(to), NumberAt(step)) is not ({ } first, { } last, { } spacing))
            return [];

        if (spacing <= 0 || last < first)
        {
            item.Refuse(
                $"The range of {item.Key} never gets from {first} to {last}.",
                "Make step more than 0, and to at least from.");
            return [];
        }

        if (last - first >= spacing * mostValues)
        {
            item.Refuse(
                $"The range of {item.Key} has more values than the limit of {Limits.Scenarios:N0} scenarios.",
                "Use a larger step.");
            return [];
        }

        var count = (int)((last - first) / spacing) + 1;
        return Enumerable.Range(0, count).Select(index => NumberText.ToDouble(first + (index * spacing)));
    }
}
