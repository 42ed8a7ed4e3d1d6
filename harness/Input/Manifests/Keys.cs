using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>The keys that each part of a manifest takes, and the words that some take as values.</summary>
internal static class Keys
{
    public static readonly string[] Top =
        ["version", "name", "runs", "seed", "seeds", "discounting", "cost_unit", "solvers", "grids", "published", "tolerance", "caveat", "claims", "figures"];

    public static readonly string[] Grid = ["network", "horizon", "fec_limit", "interest_rate"];
    public static readonly string[] Range = ["from", "to", "step"];
    public static readonly string[] Network = ["name", "folder", "types", "actions", "sections", "equipment"];
    public static readonly string[] Solver = ["solver", "label"];
    public static readonly string[] Claim = ["text", "better", "than", "tie", "where"];
    public static readonly string[] Figures = ["draw", "formats", "language", "width_cm", "height_cm", "dpi", "highlight"];

    public static readonly string[] FigureKinds = ["table", "boxplots", "panels", "gaps", "convergence", "profile", "tradeoff", "plan"];
    public static readonly string[] Formats = ["png", "svg"];
    public static readonly string[] Languages = ["en", "pt", "pt-BR"];

    public static readonly Dictionary<string, Discounting> Discountings = new()
    {
        ["start-of-year"] = Discounting.StartOfYear,
        ["end-of-year"] = Discounting.EndOfYear,
    };

    public static string NameOf(Discounting discounting) => Discountings.First(entry => entry.Value == discounting).Key;
}
