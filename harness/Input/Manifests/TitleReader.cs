using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

internal static class TitleReader
{
    /// <summary>What may have a title.</summary>
    public static string[] Known(References references)
    {
        var networks = references.Scenarios.Select(scenario => scenario.Network).Distinct();
        var types = networks.SelectMany(network => network.Network.Types).ToList();
        var typeNames = types.Select(type => type.Name);
        var actionNames = types.SelectMany(type => type.Actions, (_, action) => action.Name);
        var sweptKeys = references.Solvers.SelectMany(solver => solver.Sweep, (_, swept) => swept.Key);
        var keys = ScenarioKey.All.Select(key => key.Name).Union(sweptKeys);
        return [.. references.Labels, .. references.NetworkNames, .. typeNames.Union(actionNames), .. keys];
    }

    public static Titles Read(Value? titles, References references)
    {
        var byName = new Dictionary<string, Prose>(Names.Comparer);
        var known = Known(references);
        foreach (var entry in titles?.Entries(example: "{ bps: BPS, case-i: Case I }") ?? [])
        {
            if (titles!.RefuseIfCutByComma(entry))
                continue;

            var value = new Value("title", entry.Value, titles.Problems);
            var name = Names.Match(entry.Key.Text, known);
            if (ProseReader.Label(value) is { } title && name is not null)
                byName[name] = title;
            if (name is null && references.AreComplete)
            {
                var cause = $"The title of {Names.Quote(entry.Key.Text)} is not used: nothing has that name.";
                value.Problems.Warn(entry.Key.Where, cause, Names.Suggest(entry.Key.Text, known));
            }
        }

        return new Titles(byName);
    }
}
