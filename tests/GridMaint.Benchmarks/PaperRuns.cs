using GridMaint.Commands;
using GridMaint.Common;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Benchmarks;

/// <summary>One solver's five runs on a row of Table 2.</summary>
internal sealed record PaperRuns(Scenario Scenario, double[] Costs)
{
    public static Manifest Paper { get; } = ManifestReader.Read("paper", Host.CatalogueOf(SolverCatalog.All));

    /// <summary>The seeds that a study is repeated with. The shipped manifest's own is not among them.</summary>
    public static IReadOnlyList<int> MasterSeeds { get; } = [.. Enumerable.Range(1, 10)];

    /// <summary>Every row, with the seeds that the harness gives this label under this master seed.</summary>
    public static List<PaperRuns> Solve(string label, ISolver solver, long masterSeed)
    {
        var column = Paper.Solvers.Single(entry => entry.Label == label);
        var tasks = RunTask.AllOf(Paper with { Seed = masterSeed, Solvers = [column] });
        return
        [
            .. from task in tasks
               let problem = task.Scenario.Problem
               let plan = solver.Solve(problem, new SeededRandom(task.Seed)).Plan
               group problem.Evaluate(plan).Cost by task.Scenario into row
               select new PaperRuns(row.Key, [.. row]),
        ];
    }
}
