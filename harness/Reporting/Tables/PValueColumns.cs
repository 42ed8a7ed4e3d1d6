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
        var tests = heuristics.Skip(1).SelectMany(TestsOf).OfType<PairTest>().ToList();
        var names = tests.Select(test => words[$"tests.name.{test.Test.Name}"]).Distinct().ToList();
        var method = names.Count == 0
            ? null
            : words[names.Count == 1 ? "table.p" : "table.p-both", names[0], words.Title(heuristics[0])];
        var power = new RunFindings(summary, words).Describe(LowPower.Of(summary.Manifest.Runs, tests));
        return Wording.Paragraph(method, power, rows.Contains(null) ? words["table.p-pooled"] : null);
    }

    private static bool HasStandIns(PairTest? test) => test?.First.Fallbacks + test?.Second.Fallbacks > 0;

    private IEnumerable<PairTest?> TestsOf(SolverEntry solver)
    {
        var byRow = summary.Tests.Between(heuristics[0], solver).ToLookup(test => (ScenarioSummary?)test.Row);
        return rows.Select(row => byRow[row].FirstOrDefault());
    }
}
