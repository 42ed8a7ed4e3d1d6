using GridMaint.Input.Yaml;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

/// <summary>Values that mean the same in a manifest and on the command line.</summary>
internal static class CommonValues
{
    // Fifteen digits, which is all that a spreadsheet keeps.
    public const long LargestSeed = 999_999_999_999_999;

    public static int? Horizon(this Value value) => (int?)value.Integer(1, Limits.Horizon);

    public static double? FecLimit(this Value value) => value.Number(0, Limits.Number);

    public static long? Seed(this Value value) => value.Integer(0, LargestSeed);

    public static Discounting? Discounting(this Value value) => value.Choice(Keys.Discountings.Keys) is { } name ? Keys.Discountings[name] : null;

    public static string? ExperimentName(this Value value)
    {
        var name = value.Text();
        if (name is null || Names.IsFolderName(name))
            return name;
        value.Refuse($"The name {Names.Quote(name)} cannot be a folder inside the output folder.", "Use letters, digits and dashes, with none of / \\ : * ? \" < > | and no dot at the end.");
        return null;
    }
}
