using GridMaint.Experiments;
using GridMaint.Input.Extending;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads <c>figures.custom</c>. Each has the style of <c>figures</c>, under its own keys.</summary>
internal sealed class CustomFigureReader(Fields figures, Language usual, References references, Catalogue known)
{
    private readonly HashSet<string> takenNames = new(Names.Comparer);

    public static KeySet Keys => field ??= new KeySet().With(BoxplotReader.Keys.All).With(FigureReader.StyleKeys);

    public List<CustomFigure> ReadAll(Inheritance merged)
    {
        var items = figures[FigureReader.Custom]?.Called("custom figure").Items(mayBeEmpty: true) ?? [];
        var current = items.Where(item => !merged.PrecedesReplacement(item.Node) || StillFits(item));
        return [.. current.Select(Read).OfType<CustomFigure>()];
    }

    /// <summary>For a figure that was written for other solvers or grids. Warns if it must be left out.</summary>
    private bool StillFits(Value item)
    {
        var trial = item with { Problems = new ProblemList() };
        new CustomFigureReader(figures, usual, references, known).Read(trial);
        if (trial.Problems.Count > 0 && references.AreComplete)
        {
            var name = Names.Quote(((item.Node as YamlMap)?.Find(BoxplotReader.Name.Name) as YamlScalar)?.Text ?? "");
            var cause = $"The custom figure {name} is left out: its solvers or scenarios were replaced.";
            item.Problems.Warn(item.Where, cause, "Give this manifest custom figures of its own, or 'custom: []'.");
        }

        return trial.Problems.Count == 0;
    }

    private CustomFigure? Read(Value item)
    {
        if (Fields.Of(item, Keys) is not { } own)
            return null;
        CheckName(own[BoxplotReader.Name]?.Scalar());
        var style = FigureReader.ReadStyle(own.Over(figures), usual, references);
        var shown = references.Scenarios.Where(scenario => references.AreComplete && style.Shows(scenario));
        return new CustomFigure(BoxplotReader.Read(item, own, [.. shown]), style);
    }

    private void CheckName(TextValue? name)
    {
        if (name is null)
            return;
        var quoted = Names.Quote(name.Text);
        bool Begins(string prefix) => name.Text.StartsWith($"{prefix}-", StringComparison.OrdinalIgnoreCase);
        if (!Names.IsFolderName(name.Text) || name.Text.StartsWith('.'))
        {
            name.Refuse($"The name {quoted} cannot be a file's.", "Use letters, digits and dashes.");
        }
        else if (known.Figures.Contains(name.Text, Names.Comparer) || known.FigurePrefixes.Any(Begins))
        {
            var example = Names.Quote($"my-{name.Text}");
            name.Refuse($"The name {quoted} is kept for built-in figures.", $"Choose another, such as {example}.");
        }
        else if (!takenNames.Add(name.Text))
        {
            name.Refuse($"Two custom figures are named {quoted}, so they would share a file.", "Rename one of them.");
        }
    }
}
