using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Extending;

namespace GridMaint.Input.Manifests.Keys;

/// <summary>The keys at the top of a manifest.</summary>
internal static class TopKeys
{
    public static readonly KeySet All = new();

    public static readonly Key<double?> Version = All.Number(
        "version", "The manifest's format.", NumberRule.Whole(1, Manifest.Version), standard: 1);

    public static readonly Key<string?> Extends = All.Text(
        "extends", "A manifest to start from: a path, or the name of a shipped one.", text => text.WrittenPath());

    public static readonly Key Add = All.Add(
        "add", "What to append to the manifest that this one extends.", () => Shapes.Map(Inheritance.AddKeys));

    public static readonly Key<string?> Name = All.Text(
        "name", "The folder under results/ and plots/. Default: the file's name.", text => text.ExperimentName());

    public static readonly Key<double?> Runs = All.Number(
        "runs", "Runs of each heuristic in each scenario.", NumberRule.Whole(1, Limits.Runs), standard: 5);

    public static readonly Key<double?> Seed = All.Number(
        "seed", "Every run's own seed is derived from this one.", NumberRule.Seed, standard: 0);

    public static readonly Key Seeds = All.Add(
        "seeds", "One seed for each run, instead of seed.", () => Shapes.OneOrMany(Shapes.Number(NumberRule.Seed)));

    public static readonly Key<string?> Discounting = All.Choice(
        "discounting", "end-of-year is Eq. 7 as printed.", [.. Discountings.ByName.Keys], standard: "start-of-year");

    public static readonly Key<string?> CostUnit = All.Text(
        "cost_unit", "A label for costs in tables and figures.", text => text.Label());

    public static readonly Key<string?> Language = All.Choice(
        "language", "Of every figure, table and the page.", ProseReader.LanguageCodes, standard: "en");

    public static readonly Key Titles = All.Add(
        "titles",
        "How labels, networks, types, actions, axes and swept parameters are shown.",
        () => Shapes.MapOf(ProseReader.Shape()));

    public static readonly Key<double?> MaxEvaluations = All.Number(
        SolverParameter.MaxEvaluations,
        "One budget for every heuristic that sets none.",
        NumberRule.Whole(1, (long)1e15));

    public static readonly Key<double?> TimeLimit = All.Number(
        SolverParameter.TimeLimit,
        "Seconds for each run of every heuristic that sets none.",
        NumberRule.Decimal(0, 1e6, "s") with { LeastIsExcluded = true });

    public static readonly Key<bool?> Restart = All.Boolean(
        SolverEntry.RestartKey, "A heuristic that ends before its time limit starts again.", standard: false);

    public static readonly Key Solvers = All.Add(
        "solvers",
        "Each by name, or with a label and parameters. A list of values makes a sweep.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Solver)),
        isRequired: true);

    public static readonly Key Grids = All.Add(
        "grids",
        "Every combination of a grid's values is a scenario.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Grid)),
        isRequired: true);

    public static readonly Key Exclude = All.Add(
        "exclude",
        "Filters of the scenarios to leave out.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Filter), mayBeEmpty: true));

    public static readonly Key Published = All.Add(
        "published", "A CSV file of published costs to compare with.", Shapes.Text);

    public static readonly Key<double?> Tolerance = All.Number(
        "tolerance", "How far from a published cost is still close.", NumberRule.Fraction, standard: 0.01);

    public static readonly Key Caveat = All.Add(
        "caveat", "Shown beside the verdict and, if it asks, under every figure.", CaveatReader.Shape);

    public static readonly Key Citation = All.Add(
        "citation", "The work that the study is based on, shown on the page.", ProseReader.Shape);

    public static readonly Key Calibration = All.Add(
        "calibration", "Shown in the verdict, if the solvers were fitted to published costs.", ProseReader.Shape);

    public static readonly Key Fit = All.Add(
        "fit", "Find the variant of each swept solver nearest its published column.", () => Shapes.Map(FitReader.Keys));

    public static readonly Key Claims = All.Add(
        "claims",
        "Statements to test against the runs.",
        () => Shapes.OneOrMany(Shapes.Defined(ManifestSchema.Claim), mayBeEmpty: true));

    public static readonly Key Figures = All.Add(
        "figures", "Which figures to draw, and how.", () => Shapes.Map(FigureReader.Keys));

    public static readonly Key Tables = All.Add(
        "tables", "How the tables for a document are written.", () => Shapes.Map(TableSettingsReader.Keys));
}
