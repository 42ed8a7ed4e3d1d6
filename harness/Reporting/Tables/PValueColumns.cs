using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Tables;

/// <summary>The tests of a table's first heuristic against each of its others.</summary>
/// <param name="summary">Has the tests.</param>
/// <param name="rows">The scenario of each row, or null for one that pools several.</param>
/// <param name="words">In the table's language.</param>
internal sealed class PValueColumns(ExperimentSummary summary, List<ScenarioSummary?> rows, Wording words)
{
    private readonly List<SolverEntry> heuristics =
        [.. summary.Manifest.TableSolvers.Where(each => !each.Kind.IsExact)];

    /// <summary>Of all the table's rows, so that a p-value is the same where only some of them have room.</summary>
    private List<PairTest> Tests => field ??= TestsOfTheTable();

    /// <summary>Null for the first heuristic.</summary>
    public DisplayColumn? Of(SolverEntry solver)
    {
        DisplayCell Cell(PairTest? test) => DisplayCell.Probability(test?.HolmP, words) is var cell && HasStandIns(test)
            ? new DisplayCell(cell.Text + RunNotes.FallbackMark)
            : cell;

        return solver == heuristics[0] ? null : DisplayColumn.Of(words["tests.p"], TestsOf(solver), Cell);
    }

    public string Note()
    {
        var shown = heuristics.Skip(1).SelectMany(TestsOf).OfType<PairTest>().ToList();
        var power = new RunFindings(summary, words).Describe(LowPower.Of(summary.Manifest.Runs, shown));
        var method = shown.Count == 0 ? null : Method(shown);
        return Wording.Paragraph(method, power, rows.Contains(null) ? words["table.p-pooled"] : null);
    }

    private static bool HasStandIns(PairTest? test) => test?.First.Fallbacks + test?.Second.Fallbacks > 0;

    private string Method(List<PairTest> shown)
    {
        var names = shown.Select(test => words[$"tests.name.{test.Test.Name}"]).Distinct().ToList();
        var phrase = names.Count == 1 ? "table.p" : "table.p-both";
        var corrected = summary.Tests.HasReadings ? Tests.Count : summary.Tests.Pairs.Count;
        return Wording.Paragraph(
            words[phrase, names[0], words.Title(heuristics[0]), words.Count(corrected, "test")],
            shown.Count < corrected ? words["table.p-hidden"] : null);
    }

    private List<PairTest> TestsOfTheTable()
    {
        var pooledRows = summary.Pools.Where(pool => pool.All.Count > 1).SelectMany(pool => pool.All).ToHashSet();
        var againstFirst = heuristics.Skip(1).SelectMany(solver => summary.Tests.Between(heuristics[0], solver));
        var tests = againstFirst.Where(test => !pooledRows.Contains(test.Row)).ToList();

        // The study corrects each reading apart, which would be over fewer tests than the table shows.
        return summary.Tests.HasReadings ? SolverTests.CorrectTogether(tests) : tests;
    }

    private IEnumerable<PairTest?> TestsOf(SolverEntry solver)
    {
        var byRow = Tests.Where(test => test.Second.Solver == solver).ToLookup(test => (ScenarioSummary?)test.Row);
        return rows.Select(row => byRow[row].FirstOrDefault());
    }
}
