using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Tables.Csv;

/// <summary>A row for each test. Columns that do not apply to a test stay empty.</summary>
internal static class StatisticsCsv
{
    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        var columns = new ScenarioColumns(summary);
        var header = columns.Header(
            "solver", "other_solver", "n", "statistic", "p_value", "p_holm", "a12",
            "mean_gap_percent", "worst_gap_percent", "optimum_reached", "note");
        var tests = summary.Tests;
        var inEachScenario = tests.Pairs.Select(pair => LineOf(pair, tests));
        var optima = tests.Optima.Select(record => LineOf(record, summary));
        Line[] lines = [.. inEachScenario, .. tests.Overall.Select(LineOf), .. optima, .. FriedmanLine(summary)];
        var withFallbacks = summary.Fallbacks.Select(run => run.Task.Solver).ToHashSet();
        var rows = lines.Select(line => MarkFallbacks(line, withFallbacks).Cells(columns));
        return [OutputFile.Csv("statistics.csv", ["test", .. header], rows)];
    }

    private static Line LineOf(PairTest pair, SolverTests tests)
    {
        var warning = tests.LowPower is { } low ? $"; {Plural.Of(low.Runs, "run")} cannot reach significance" : "";
        var count = pair.Test is SignTest signs ? signs.Higher + signs.Lower : pair.First.Costs.Count;
        return new Line(pair.Test.Name, pair.First.Solver, count)
        {
            Scenario = pair.Row.Scenario,
            Other = pair.Second.Solver,
            Statistic = pair.Test.Statistic,
            P = pair.Test.P,
            HolmP = pair.HolmP,
            A12 = pair.Test.A12,
            Note = Method(pair.Test.IsExact) + warning,
        };
    }

    private static Line LineOf(OverallTest overall)
    {
        var test = overall.Test;
        var warning = test.SmallestP > SolverTests.Alpha ? ": too few to reach significance" : "";
        return new Line("wilcoxon", overall.First, test.Count)
        {
            Other = overall.Second,
            Statistic = test.PositiveRankSum,
            P = test.P,
            HolmP = overall.HolmP,
            Note = $"{Method(test.IsExact)}; means differ in {test.Count} of {overall.Scenarios}{warning}",
        };
    }

    private static Line LineOf(OptimumRecord record, ExperimentSummary summary)
    {
        var proven = summary.Rows.Count(row => row.Optimum is not null);
        var covered = record.Runs / summary.Manifest.RunsOf(record.Solver);
        var note = covered < proven ? $"only {covered} of the {proven} scenarios with a proven optimum" : null;
        return new Line("optimum", record.Solver, record.Runs) { Optimum = record, Note = note };
    }

    private static IEnumerable<Line> FriedmanLine(ExperimentSummary summary)
    {
        var isTested = summary.HasRivals && summary.Manifest.Release.HasFriedmanTest;
        if (!isTested || summary.Standings.Friedman is not { } test)
            yield break;
        var note = $"chi-squared approximation; {summary.Standings.BestFirst.Count} heuristics";
        yield return new Line("friedman", null, summary.Standings.Units)
        {
            Statistic = test.ChiSquared,
            P = test.P,
            Note = note,
        };
    }

    // A row about one scenario has a column for this.
    private static Line MarkFallbacks(Line line, HashSet<SolverEntry> withFallbacks)
    {
        bool IsTested(SolverEntry solver) => line.Solver is null || solver == line.Solver || solver == line.Other;
        var isAffected = withFallbacks.Any(IsTested);
        return line.Scenario is null && isAffected
            ? line with { Note = $"{line.Note}{(line.Note is null ? "" : "; ")}includes fallback plans" }
            : line;
    }

    private static string Method(bool isExact) => isExact ? "exact" : "normal approximation";

    private sealed record Line(string Test, SolverEntry? Solver, int Count)
    {
        public Scenario? Scenario { get; init; }

        public SolverEntry? Other { get; init; }

        public double? Statistic { get; init; }

        public double? P { get; init; }

        public double? HolmP { get; init; }

        public double? A12 { get; init; }

        public OptimumRecord? Optimum { get; init; }

        public string? Note { get; init; }

        public object?[] Cells(ScenarioColumns columns) =>
        [
            Test,
            .. columns.Row(
                Scenario, Solver?.Label, Other?.Label, Count, Statistic, P, HolmP, A12,
                Optimum?.MeanGapPercent, Optimum?.WorstGapPercent, Optimum?.Reached, Note),
        ];
    }
}
