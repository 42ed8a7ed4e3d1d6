using GridMaint.Experiments;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

internal static class TitleReader
{
    public static Titles Read(Value? titles, References references)
    {
        var byName = new Dictionary<string, Prose>(Names.Comparer);
        string[] known = [.. references.Labels, .. references.NetworkNames];
        foreach (var entry in titles?.Entries(example: "{ bps: BPS, case-i: Case I }") ?? [])
        {
            var value = new Value("title", entry.Value, titles!.Problems);
            var name = Names.Match(entry.Key.Text, known);
            if (ProseReader.Label(value) is { } title && name is not null)
                byName[name] = title;
            if (name is null && references.AreComplete && !references.IsOutdated(value))
            {
                var cause = $"The title of {Names.Quote(entry.Key.Text)} is not used: nothing has that name.";
                value.Problems.Warn(entry.Key.Where, cause, Names.Suggest(entry.Key.Text, known));
            }
        }

        return new Titles(byName);
    }
}
