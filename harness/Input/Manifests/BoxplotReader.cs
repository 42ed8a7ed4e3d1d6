using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>Reads what a custom figure shows. <see cref="FigureReader"/> reads how it looks.</summary>
internal static class BoxplotReader
{
    public static readonly KeySet Keys = new();

    // The schema allows the unit of any measure.
    private static readonly NumberRule AxisEnd = NumberRule.Decimal(-1e15, 1e15, unit: "%|s");
    private static readonly KeySet RangeKeys = new();
    private static readonly Key<double?> From = RangeKeys.Number("from", "The lowest value shown.", AxisEnd);
    private static readonly Key<double?> To = RangeKeys.Number("to", "The highest value shown.", AxisEnd);

    public static readonly Key Name = Keys.Add("name", "Of its files.", Shapes.Text, isRequired: true);

    private static readonly Key<string?> MeasureKey = Keys.Choice(
        "measure", "What the boxes show of each run.", Names.Of<RunMeasure>(), standard: "cost");

    private static readonly Key X = Keys.Add(
        "x", "A group of boxes for each combination of these.", () => Shapes.OneOrMany(KeyShape()));

    private static readonly Key Panels = Keys.Add(
        "panels",
        "A panel for each combination of these. Default for costs: one for each scenario.",
        () => Shapes.OneOrMany(KeyShape(), mayBeEmpty: true));

    private static readonly Key Title = Keys.Add("title", "Of the figure.", ProseReader.Shape);
    private static readonly Key Label = Keys.Add("label", "Of the value axis.", ProseReader.Shape);

    public static readonly Key PanelTitles = Keys.Add(
        "panel_titles", "One for each panel.", () => Shapes.OneOrMany(ProseReader.Shape()));

    private static readonly Key<string?> Scale = Keys.Choice(
        "scale", "Of the value axis.", ["linear", "log"], standard: "linear");

    private static readonly Key Range = Keys.Add(
        "range", "Of the value axis. Values outside it are marked at its edge.", () => Shapes.Map(RangeKeys));

    private static readonly Key Shared = Keys.Add(
        "shared", "One value axis for all panels. Default: true, except for costs.", Shapes.Boolean);

    /// <param name="figure">Where a fault that has no key of its own is reported.</param>
    /// <param name="fields">Its keys.</param>
    /// <param name="shown">It has no scenarios if they could not be read.</param>
    public static Boxplot Read(Value figure, Fields fields, StudyPart shown)
    {
        var problemsBefore = figure.Problems.Count;
        var measure = Enum.Parse<RunMeasure>(fields.Read(MeasureKey)!, ignoreCase: true);
        var swept = shown.Solvers.SelectMany(solver => solver.Sweep, (_, setting) => new SweptKey(setting.Key));
        List<GroupKey> known = [.. ScenarioKey.All.Concat<GroupKey>(swept).DistinctBy(key => key.Name)];
        var x = ReadKeys(fields[X], known, mayBeEmpty: false) ?? [];
        var oneForEachScenario = ScenarioKey.Naming.Where(key => key.VariesIn(shown.Scenarios)).Except(x);
        var panelKeys = ReadKeys(fields[Panels], known, mayBeEmpty: true)
            ?? (measure == RunMeasure.Cost ? [.. oneForEachScenario] : []);
        if (x.Intersect(panelKeys).FirstOrDefault() is { } twice)
            fields[Panels]!.Refuse($"Both x and panels have {twice.Name}.", "Keep it in one of them.");

        var sweeping = SolversThatSweep([.. panelKeys.Concat(x).OfType<SweptKey>()], shown.Solvers, figure);
        var range = Fields.Of(fields[Range], RangeKeys);
        var end = AxisEnd with { Unit = UnitOf(measure) };
        var name = fields[Name]?.Scalar()?.Text ?? "";
        var boxplot = new Boxplot(name, measure, shown with { Solvers = sweeping }, panelKeys)
        {
            X = x,
            LeftOut = [.. shown.Solvers.Except(sweeping)],
            Title = ProseReader.Text(fields[Title]),
            Label = ProseReader.Label(fields[Label]),
            PanelTitles = fields[PanelTitles]?.Items().Select(ProseReader.Label).OfType<Prose>().ToList(),
            IsLogarithmic = fields.Read(Scale) == "log",
            From = range?[From]?.Scalar()?.Number(end),
            To = range?[To]?.Scalar()?.Number(end),
        };
        if (shown.Scenarios.Count > 0 && figure.Problems.Count == problemsBefore)
            CheckPanels(boxplot, fields[Panels] ?? figure, fields[PanelTitles]);
        CheckRange(boxplot, fields[Range]);
        return boxplot with { IsShared = fields[Shared]?.Scalar()?.Boolean() ?? boxplot.IsShared };
    }

    private static string UnitOf(RunMeasure measure) => measure switch
    {
        RunMeasure.Cost => "",
        RunMeasure.Gap => "%",
        RunMeasure.Seconds => "s",
    };

    // A swept parameter may have any name.
    private static JsonObject KeyShape() =>
        Shapes.AnyOf(Shapes.Choice(ScenarioKey.All.Select(key => key.Name)), Shapes.Text());

    private static List<SolverEntry> SolversThatSweep(List<SweptKey> keys, IEnumerable<SolverEntry> all, Value figure)
    {
        var sweeping = all.Where(solver => keys.TrueForAll(key => key.IsSweptBy(solver))).ToList();
        if (sweeping.Count == 0 && keys.Count > 0)
        {
            var names = string.Join(" and ", keys.Select(key => key.Name));
            figure.Refuse($"No one solver sweeps {names}.", "Give each solver's parameters a figure of their own.");
        }

        return sweeping;
    }

    private static List<GroupKey>? ReadKeys(Value? list, List<GroupKey> known, bool mayBeEmpty)
    {
        static bool IsSolver(Value item) => item.Node is YamlScalar word && Names.Key(word.Text) is "solver";
        if (list?.Items(mayBeEmpty: true).Any(IsSolver) == true)
        {
            list.Refuse("Each solver always has a box of its own.", $"Remove solver from {list.Key}.");
            return [];
        }

        var names = list?.Called($"{list.Key} key").Choices(known.ConvertAll(key => key.Name), mayBeEmpty);
        return names?.Select(name => known.First(key => key.Name == name)).ToList();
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
