using GridMaint.Experiments;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

internal readonly record struct DisplayCell(string Text, bool IsBold = false);

/// <summary>A column of text, under the label of a solver or, for the scenario's own columns, under "".</summary>
internal sealed record DisplayColumn(string Group, string Header, IReadOnlyList<DisplayCell> Cells, bool IsText = false);

/// <summary>Table 2 as people read it, the same in the terminal, Markdown, LaTeX, HTML and the picture.</summary>
internal sealed record DisplayTable(IReadOnlyList<DisplayColumn> Columns, string Note)
{
    public int RowCount => Columns[0].Cells.Count;

    public IEnumerable<IGrouping<string, DisplayColumn>> Groups => Columns.GroupBy(column => column.Group);

    public static DisplayTable Of(ExperimentSummary summary, Wording words, int maxRows = int.MaxValue)
    {
        var rows = summary.Rows.Take(maxRows).ToList();
        var hasBounds = summary.GapReference != GapReference.BestFound;
        DisplayColumn Scenarios(string header, Func<Scenario, string> text, bool isText = false) => new("", header, [.. rows.Select(row => new DisplayCell(text(row.Scenario)))], isText);
        List<DisplayColumn> columns =
        [
            Scenarios(words["Network", "Rede"], scenario => scenario.Network.Name, isText: true),
            .. summary.Manifest.UsedAxes.Select(axis => Scenarios(axis == Axes.InterestRate ? words["Rate", "Juros"] : axis.Heading, scenario => words.Show(scenario, axis))),
            .. summary.Manifest.Solvers.SelectMany(solver => SolverColumns(solver, rows, hasBounds, words)),
        ];

        var runs = summary.Manifest.Runs;
        var hasHeuristics = summary.Manifest.Solvers.Any(solver => !solver.Kind.IsExact);
        string?[] note =
        [
            words.PresentCost(summary.Manifest) + words[", truncated to four decimals.", ", truncado em quatro casas decimais."],
            !hasHeuristics ? null : words[
                $"Best, mean and mean seconds of {Plural.Of(runs, "run")}; the lowest among the heuristics in bold.",
                $"Melhor, média e segundos médios de {runs} {(runs == 1 ? "execução" : "execuções")}; em negrito, o menor entre as heurísticas."],
            hasBounds && hasHeuristics ? $"{words["Gap: the mean's excess over", "Gap: excesso da média sobre"]} {words.Reference(summary.GapReference)}." : null,
            rows.Count < summary.Rows.Count ? words[$"The first {rows.Count} of {summary.Rows.Count} scenarios; table.csv has them all.", $"Os primeiros {rows.Count} de {summary.Rows.Count} cenários; table.csv traz todos."] : null,
        ];
        return new DisplayTable(columns, string.Join(' ', note.OfType<string>()));
    }

    /// <summary>Tables that each fit, with the scenario's columns repeated and no solver's columns parted.</summary>
    public IEnumerable<DisplayTable> Split(Func<IReadOnlyList<DisplayColumn>, bool> fits)
    {
        var shared = Groups.First().ToList();
        var part = shared;
        foreach (var group in Groups.Skip(1))
        {
            if (part.Count > shared.Count && !fits([.. part, .. group]))
            {
                yield return this with { Columns = part };
                part = shared;
            }

            part = [.. part, .. group];
        }

        yield return this with { Columns = part };
    }

    /// <summary>Parts no wider than a page takes: two heuristics and an exact solver.</summary>
    public IEnumerable<DisplayTable> SplitForPage() => Split(columns => columns.Count <= 15);

    private static IEnumerable<DisplayColumn> SolverColumns(SolverEntry solver, List<ScenarioSummary> rows, bool hasBounds, Wording words)
    {
        DisplayColumn Column(string header, Func<ScenarioSummary, SolverSummary, DisplayCell> cellOf, bool explainsAbsence = false) => new(solver.Label, header, [.. rows.Select(row =>
        {
            var cell = row.CellOf(solver);
            return cell.HasCosts ? cellOf(row, cell) : new DisplayCell(explainsAbsence ? Absence(row, cell, words) : "");
        })]);

        DisplayCell Cost(ScenarioSummary row, SolverSummary cell, Func<SolverSummary, double?> figure) =>
            new(words.Cost(figure(cell)!.Value), IsBold: Ranks.AreTied(figure(cell)!.Value, row.Heuristics.Min(figure)!.Value));

        if (solver.Kind.IsExact)
        {
            var isProven = rows.SelectMany(row => row.CellOf(solver).Runs).All(run => run.Result?.Status != Running.RunStatus.Feasible);
            yield return Column(isProven ? words["Optimum", "Ótimo"] : words["Cost", "Custo"], (_, cell) => new(words.Cost(cell.Best!.Value)), explainsAbsence: true);
            if (!isProven)
                yield return Column(words["Bound", "Limite"], (_, cell) => new(cell.Runs[0].Result!.LowerBound is { } bound ? words.Cost(bound) : ""));
        }
        else
        {
            yield return Column(words["Best", "Melhor"], (row, cell) => Cost(row, cell, other => other.Best), explainsAbsence: true);
            yield return Column(words["Mean", "Média"], (row, cell) => Cost(row, cell, other => other.Mean));
            if (hasBounds)
                yield return Column("Gap %", (row, cell) => new(row.LowerBound is not null && row.GapPercent(cell.Mean) is { } gap ? words.Number(gap, "0.000") : ""));
        }

        yield return Column(words["Time s", "Tempo s"], (_, cell) => new(words.Number(cell.Seconds!.Value, "0.000")));
    }

    /// <summary>Why a cell has no figures.</summary>
    public static string Absence(ScenarioSummary row, SolverSummary cell, Wording words) => row.Scenario.Problem.IsReachable
        ? words[$"{cell.FinishedRuns} of {Plural.Of(cell.Runs.Count, "run")}", $"{cell.FinishedRuns} de {cell.Runs.Count} exec."]
        : words["infeasible", "inviável"];
}
