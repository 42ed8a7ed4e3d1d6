using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using MathNet.Numerics.Statistics;

namespace GridMaint.Statistics.Published;

/// <summary>How closely one solver's means follow its published column, over the rows whose limit binds.</summary>
/// <param name="Solver">Ours.</param>
/// <param name="Rows">Binding rows with both means.</param>
/// <param name="MeanDistancePercent">The mean size of the difference, in percent of the published mean.</param>
/// <param name="MeanDifferencePercent">The same with its sign: negative where ours are lower.</param>
/// <param name="GapCorrelation">Pearson's, of the two gaps to our optimum; null if either does not vary.</param>
internal sealed record Agreement(
    SolverEntry Solver, int Rows, double MeanDistancePercent, double MeanDifferencePercent, double? GapCorrelation)
{
    // Any two points lie on a line.
    private const int FewestToCorrelate = 3;

    public static List<Agreement> AllOf(Manifest manifest, IEnumerable<ScenarioSummary> rows)
    {
        var published = rows.Where(row => row.Cells.Any(cell => cell.Published is not null));
        var binding = published.Where(row => row.Scenario.IsBinding).ToList();
        return [.. manifest.Solvers.Select(solver => Of(solver, binding)).OfType<Agreement>()];
    }

    private static Agreement? Of(SolverEntry solver, List<ScenarioSummary> binding)
    {
        var means = (from row in binding
                     let cell = row.CellOf(solver)
                     where cell.HasOwnCosts && cell.Published?.Mean > 0
                     select (Row: row, Ours: cell.Mean!.Value, Published: cell.Published!.Mean!.Value)).ToList();
        if (means.Count == 0)
            return null;

        var differences = means.ConvertAll(mean => 100 * ((mean.Ours / mean.Published) - 1));
        var bounded = means.FindAll(mean => mean.Row is { HasGaps: true, Bound: not null });
        var ourGaps = bounded.ConvertAll(mean => mean.Row.GapPercent(mean.Ours)!.Value);
        var publishedGaps = bounded.ConvertAll(mean => mean.Row.GapPercent(mean.Published)!.Value);
        var correlation = Correlate(ourGaps, publishedGaps);
        return new Agreement(solver, means.Count, differences.Average(Math.Abs), differences.Average(), correlation);
    }

    private static double? Correlate(List<double> first, List<double> second)
    {
        var correlation = first.Count < FewestToCorrelate ? double.NaN : Correlation.Pearson(first, second);
        return double.IsFinite(correlation) ? correlation : null;
    }
}
