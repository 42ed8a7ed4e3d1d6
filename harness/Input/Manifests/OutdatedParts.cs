using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>
/// Inherited claims, highlights and titles may name what has been replaced. In a copy they would be errors.
/// </summary>
internal static class OutdatedParts
{
    public static YamlMap RemoveFrom(YamlMap top, Manifest manifest, Inheritance merged)
    {
        var strict = new References(manifest.Solvers, manifest.Scenarios, AreComplete: true, IsOutdated: _ => false);
        YamlNode KeepValid(YamlNode list, Action<Value> read)
        {
            var items = new Value("item", list, new ProblemList()).Items(mayBeEmpty: true);
            var valid = items.Where(item => !merged.IsOutdated(item) || Reads(item, read));
            return new YamlList(list.Where, [.. valid.Select(item => item.Node)]);
        }

        YamlNode KeepMatchingFilters(YamlNode list) => KeepValid(list, item => strict.Matching(item));

        YamlNode KeepHighlights(YamlNode figures) =>
            figures.Changing(FigureReader.Highlight.Name, KeepMatchingFilters);

        YamlNode KeepTitles(YamlNode titles)
        {
            string[] known = [.. strict.Labels, .. strict.NetworkNames];
            var used = ((YamlMap)titles).Entries.Where(title => Names.Match(title.Key.Text, known) is not null);
            return new YamlMap(titles.Where, [.. used]);
        }

        var kept = manifest.FittedScenarios.Count == 0 ? top.Without(TopKeys.Fit.Name) : top;
        return (YamlMap)kept.Changing(TopKeys.Claims.Name, list => KeepValid(list, item => ClaimReader.Read(item, strict)))
            .Changing(TopKeys.Figures.Name, KeepHighlights)
            .Changing(TopKeys.Titles.Name, KeepTitles);
    }

    private static bool Reads(Value item, Action<Value> read)
    {
        var problems = new ProblemList();
        read(item with { Problems = problems });
        return problems.Count == 0;
    }
}
