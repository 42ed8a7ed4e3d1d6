using GridMaint.Experiments;
using GridMaint.Input.Manifests.Keys;

namespace GridMaint.Input.Manifests;

/// <summary>Reads the manifest's <c>tables</c>.</summary>
internal static class TableSettingsReader
{
    public static readonly KeySet Keys = new();

    private static readonly string[] KnownFormats = ["md", "tex", "xlsx"];
    private static readonly string[] DefaultFormats = ["md", "tex"];

    private static readonly Key Formats = Keys.Add(
        "formats", "Default: md and tex.", () => Shapes.OneOrMany(Shapes.Choice(KnownFormats)));

    private static readonly Key<double?> Decimals = Keys.Number(
        "decimals", "Rounds costs. Default: cut off at four, as in the paper.", NumberRule.Whole(0, 12));

    private static readonly Key Source = Keys.Add(
        "source", "A line under each table, which then has a short caption.", ProseReader.Shape);

    private static readonly Key Columns = Keys.Add(
        "columns",
        "For each heuristic, in this order. Default: best, mean, gap and seconds.",
        () => Shapes.OneOrMany(Shapes.Choice(Names.Of<TableColumn>())));

    public static readonly Key Solvers = Keys.Add(
        "solvers", "The only labels that the table and the summary show.", () => Shapes.OneOrMany(Shapes.Text()));

    public static TableSettings Read(Fields fields, References references)
    {
        var formats = fields[Formats]?.Choices(KnownFormats) ?? DefaultFormats;
        var settings = new TableSettings(formats, (int?)fields.Read(Decimals), ProseReader.Text(fields[Source]))
        {
            Columns = fields[Columns]?.Called("column").Choices<TableColumn>(),
            Solvers = references.SolversNamed(fields[Solvers]),
        };

        var heuristics = (settings.Solvers ?? references.Solvers).Count(solver => !solver.Kind.IsExact);
        if (references.AreComplete && heuristics < 2 && settings.Columns?.Contains(TableColumn.P) == true)
            fields[Columns]!.Problems.Warn(fields[Columns]!.Where, "The column p needs two heuristics.", "Remove it.");
        return settings;
    }
}
