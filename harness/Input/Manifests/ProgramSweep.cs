using System.Text.Json;
using System.Text.Json.Nodes;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads a program's <c>sweep</c>: a variant for each combination, merged into its parameters.</summary>
internal static class ProgramSweep
{
    public static IEnumerable<(OutsideProgram? Program, SweptValue[] Sweep)> Variants(
        OutsideProgram? program, Value? sweep)
    {
        if (program is null || sweep is null)
            return [(program, [])];

        var parameters = JsonNode.Parse(program.ParametersJson)!.AsObject();
        var entries = sweep.Entries(example: "{ noise: [0.1, 0.3] }");
        var values = entries.Select(entry => new Value(entry.Key.Text, entry.Value, sweep.Problems));
        var lists = values.Select(list => ReadValues(list, parameters));
        return Combinations.Of([.. lists]).Select(settings => (With(program, parameters, settings), Swept(settings)));
    }

    private static List<Setting> ReadValues(Value list, JsonObject parameters)
    {
        if (parameters.ContainsKey(list.Key))
            list.Refuse($"The parameter {Names.Quote(list.Key)} is both fixed and swept.", "Keep one of the two.");
        LookalikeText.Warn(list.Node, list.Problems);

        // Each value goes into a label.
        var items = list.DecimalItems().Where(item => item.Scalar()?.Label() is not null);
        var settings = items.Select(item => new Setting(list.Key, YamlJson.Convert(item.Node)!)).ToList();
        var distinct = settings.DistinctBy(setting => setting.Swept.ToString()).ToList();
        if (distinct.Count < settings.Count)
            list.Refuse($"The list of {list.Key} repeats a value.", "Give each once.");
        return distinct;
    }

    private static OutsideProgram? With(OutsideProgram program, JsonObject parameters, Setting[] settings)
    {
        var merged = parameters.DeepClone().AsObject();
        foreach (var setting in settings)
            merged[setting.Key] = setting.Json.DeepClone();
        return program with { ParametersJson = merged.ToJsonString() };
    }

    private static SweptValue[] Swept(Setting[] settings) => Array.ConvertAll(settings, setting => setting.Swept);

    private sealed record Setting(string Key, JsonNode Json)
    {
        public SweptValue Swept =>
            new(Key, Json.GetValueKind() == JsonValueKind.Number ? Json.GetValue<double>() : Json.GetValue<object>());
    }
}
