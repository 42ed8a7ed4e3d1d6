using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads what a custom figure shows. <see cref="FigureReader"/> reads how it looks.</summary>
internal static class BoxplotReader
{
    public static readonly KeySet Keys = new();

    private static readonly string[] GroupingKeys = [.. ScenarioKey.All.Select(key => key.Name)];
    private static readonly NumberRule AxisEnd = NumberRule.Decimal(-1e15, 1e15);
    private static readonly KeySet RangeKeys = new();
    private static readonly Key<double?> From = RangeKeys.Number("from", "The lowest value shown.", AxisEnd);
    private static readonly Key<double?> To = RangeKeys.Number("to", "The highest value shown.", AxisEnd);

    public static readonly Key Name = Keys.Add("name", "Of its files.", Shapes.Text, isRequired: true);

    private static readonly Key<string?> MeasureKey = Keys.Choice(
        "measure", "What the boxes show of each run.", Names.Of<RunMeasure>(), standard: "cost");

    private static readonly Key X = Keys.Add(
        "x", "A group of boxes for each value of this.", () => Shapes.OneOrMany(Shapes.Choice(GroupingKeys)));

    private static readonly Key Panels = Keys.Add(
        "panels",
        "A panel for each combination of these. Default for costs: one for each scenario.",
        () => Shapes.OneOrMany(Shapes.Choice(GroupingKeys), mayBeEmpty: true));

    private static readonly Key Title = Keys.Add("title", "Of the figure.", ProseReader.Shape);
    private static readonly Key Label = Keys.Add("label", "Of the value axis.", ProseReader.Shape);

    private static readonly Key PanelTitles = Keys.Add(
        "panel_titles", "One for each panel.", () => Shapes.OneOrMany(ProseReader.Shape()));

    private static readonly Key<string?> Scale = Keys.Choice(
        "scale", "Of the value axis.", ["linear", "log"], standard: "linear");

    private static readonly Key Range = Keys.Add(
        "range", "Of the value axis. Values outside it are marked at its edge.", () => Shapes.Map(RangeKeys));

    private static readonly Key Shared = Keys.Add(
        "shared", "One value axis for all panels. Default: true, except for costs.", Shapes.Boolean);

    /// <param name="figure">Where a fault that has no key of its own is reported.</param>
    /// <param name="fields">Its keys.</param>
    /// <param name="scenarios">Those that it shows. None if they could not be read.</param>
    public static Boxplot Read(Value figure, Fields fields, IReadOnlyList<Scenario> scenarios)
    {
        var problemsBefore = figure.Problems.Count;
        var measure = Enum.Parse<RunMeasure>(fields.Read(MeasureKey)!, ignoreCase: true);
        var x = ReadKeys(fields[X], mayBeEmpty: false) ?? [];
        var oneForEachScenario = ScenarioKey.Naming.Except(x).Where(key => key.VariesIn(scenarios));
        var panelKeys = ReadKeys(fields[Panels], mayBeEmpty: true)
            ?? (measure == RunMeasure.Cost ? [.. oneForEachScenario] : []);
        if (x.Intersect(panelKeys).FirstOrDefault() is { } twice)
            fields[Panels]!.Refuse($"Both x and panels have {twice.Name}.", "Keep it in one of them.");

        var range = Fields.Of(fields[Range], RangeKeys);
        var name = fields[Name]?.Scalar()?.Text ?? "";
        var boxplot = new Boxplot(name, measure, ScenarioKey.Group(scenarios, panelKeys), panelKeys)
        {
            X = x,
            Title = ProseReader.Text(fields[Title]),
            Label = ProseReader.Label(fields[Label]),
            PanelTitles = fields[PanelTitles]?.Items().Select(ProseReader.Label).OfType<Prose>().ToList(),
            IsLogarithmic = fields.Read(Scale) == "log",
            From = range?.Read(From),
            To = range?.Read(To),
        };
        if (scenarios.Count > 0 && figure.Problems.Count == problemsBefore)
            CheckPanels(boxplot, fields[Panels] ?? figure, fields[PanelTitles]);
        CheckRange(boxplot, fields[Range]);
        return boxplot with { IsShared = fields[Shared]?.Scalar()?.Boolean() ?? boxplot.IsShared };
    }

    private static List<ScenarioKey>? ReadKeys(Value? list, bool mayBeEmpty)
    {
        static bool IsSolver(Value item) => item.Node is YamlScalar word && Names.Key(word.Text) is "solver";
        if (list?.Items(mayBeEmpty: true).Any(IsSolver) == true)
        {
            list.Refuse("Each solver always has a box of its own.", $"Remove solver from {list.Key}.");
            return [];
        }

        var names = list?.Called($"{list.Key} key").Choices(GroupingKeys, mayBeEmpty);
        return names?.Select(name => ScenarioKey.All.First(key => key.Name == name)).ToList();
    }

    private static void CheckPanels(Boxplot boxplot, Value panels, Value? titles)
    {
        var count = boxplot.Panels.Count;
        if (boxplot.Measure == RunMeasure.Cost && boxplot.PooledKeys() is [_, ..] pooled)
        {
            var keys = string.Join(" and ", pooled.Select(key => key.Name));
            panels.Refuse(
                $"A box would pool the costs of scenarios that differ in {keys}, which have no common scale.",
                $"Add {keys} to panels or x, keep one value with where, or write measure: gap.");
        }
        else if (count > Boxplot.MostPanels)
        {
            panels.Refuse(
                $"The figure would have {count:N0} panels, over the limit of {Boxplot.MostPanels}.",
                "Show fewer scenarios with where, or move a key to x.");
        }
        else if (boxplot.PanelTitles is { } given && given.Count != count)
        {
            titles!.Refuse(
                $"The figure has {Plural.Of(count, "panel")}, but {Plural.Of(given.Count, "title")}.",
                "Give one for each panel. Put quotes around a title that holds a comma.");
        }
    }

    private static void CheckRange(Boxplot boxplot, Value? range)
    {
        if (boxplot.From >= boxplot.To)
            range!.Refuse("The range is empty.", "Make 'from' lower than 'to'.");
        else if (boxplot.IsLogarithmic && (boxplot.From ?? boxplot.To) <= 0)
            range!.Refuse("A logarithmic axis has no zero.", "Use values above 0, or scale: linear.");
    }
}
