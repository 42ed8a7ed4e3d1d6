using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the values of one axis: numbers, ranges and, for the FEC limit, its two other forms.</summary>
internal static class AxisReader
{
    private static readonly KeySet LimitKeys = new();

    private static readonly Key ByYear = LimitKeys.Add(
        "by_year", "A limit for each year from 1.", () => Shapes.OneOrMany(Shapes.Number(Axes.FecLimit.Rule)));

    private static readonly Key Slack = LimitKeys.Add(
        "slack",
        "0% is the lowest reachable FEC, and 100% that of no maintenance.",
        () => Shapes.OneOrMany(NumberOrRange(NumberRule.Share)));

    public static JsonObject ItemShape(Axis axis) => axis == Axes.FecLimit
        ? Shapes.AnyOf(NumberOrRange(axis.Rule), Shapes.Map(LimitKeys))
        : NumberOrRange(axis.Rule);

    public static List<AxisValue> Read(Axis axis, Value value)
    {
        var values = new List<AxisValue>();
        foreach (var item in ItemsOf(value, axis.Rule))
        {
            if (axis == Axes.FecLimit && item.IsMap && !NumberRange.IsMeantBy(item))
                values.AddRange(ReadLimits(item));
            else
                values.AddRange(Numbers(item, axis.Rule, values.Count).Select(number => new AxisValue(number)));
        }

        return values;
    }

    public static List<double> ReadNumbers(Value value, NumberRule rule)
    {
        var numbers = new List<double>();
        foreach (var item in ItemsOf(value, rule))
            numbers.AddRange(Numbers(item, rule, numbers.Count));
        return numbers;
    }

    public static JsonObject NumberOrRange(NumberRule rule) =>
        Shapes.AnyOf(Shapes.Number(rule), new NumberRange(rule).Shape());

    private static IReadOnlyList<Value> ItemsOf(Value value, NumberRule rule) =>
        rule.Form == NumberForm.Whole ? value.Items() : value.DecimalItems();

    private static IEnumerable<double> Numbers(Value item, NumberRule rule, int readSoFar)
    {
        if (item.IsMap)
            return new NumberRange(rule).Read(item, Limits.Scenarios - readSoFar);
        return item.Scalar()?.Number(rule) is { } number ? [number] : [];
    }

    private static List<AxisValue> ReadLimits(Value item)
    {
        var problemsBefore = item.Problems.Count;
        var fields = Fields.Of(item, LimitKeys)!;
        switch (fields[ByYear], fields[Slack])
        {
            case ({ } byYear, null):
                return ReadYears(byYear);
            case (null, { } slack):
                return ReadShares(slack);
            default:
                if (item.Problems.Count == problemsBefore)
                    item.Refuse($"The {item.Key} needs one of by_year and slack.", "For both, list two mappings.");
                return [];
        }
    }

    private static List<AxisValue> ReadYears(Value byYear)
    {
        // A decimal comma would make too many limits, which is refused, so none is in doubt.
        var limits = byYear.Items().Select(limit => limit.Scalar()?.Number(Axes.FecLimit.Rule)).ToList();
        var isWhole = limits.Count > 0 && !limits.Contains(null);
        return isWhole ? [new YearlyLimits([.. limits.OfType<double>()])] : [];
    }

    private static List<AxisValue> ReadShares(Value slack) =>
        [.. ReadNumbers(slack, NumberRule.Share).Select(share => new SlackLimit(share))];
}
