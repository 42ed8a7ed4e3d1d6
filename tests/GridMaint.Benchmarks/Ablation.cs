using GridMaint.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Benchmarks;

/// <summary>Each heuristic with and without the strategy that gives it its name, on the paper's binding rows.</summary>
internal static class Ablation
{
    public static void Run()
    {
        var optima = PaperRuns.Paper.Scenarios.Where(row => row.IsBinding)
            .ToDictionary(row => row, row => Measure.Solve(new ExactSolver(), row.Problem).Cost);
        var title = $"Mean excess over the optimum on {optima.Count} binding rows, and its range over master seeds";
        Measure.Header(title, "Solver", "Whole", "Without", "What is left out");

        // The strengthened solvers are slow and hardly vary, so they get fewer master seeds.
        Compare("bps-plain", seeds: 10, new PlainBpsSolver(), new PlainBpsSolver(new() { AnnealingSteps = 0 }));
        Compare("agh-plain", seeds: 10, new PlainAghSolver(), new PlainAghSolver(new() { Generations = 0 }));
        Compare("bps", seeds: 2, new BpsSolver(), new BpsSolver(new() { AnnealingSteps = 0 }));
        Compare("agh", seeds: 2, new AghSolver(), new AghSolver(new() { Generations = 0 }));

        void Compare(string name, int seeds, ISolver whole, ISolver without)
        {
            var label = name.Split('-')[0];
            var leftOut = label == "bps" ? "`annealing_steps: 0`" : "`generations: 0`";
            Measure.Row($"`{name}`", Describe(label, whole, seeds), Describe(label, without, seeds), leftOut);
        }

        string Describe(string label, ISolver solver, int seeds)
        {
            var gaps = PaperRuns.MasterSeeds.Take(seeds).Select(seed => MeanGap(label, solver, seed)).ToList();
            return $"{gaps.Average():0.000%} ({gaps.Min():0.000%} to {gaps.Max():0.000%})";
        }

        double MeanGap(string label, ISolver solver, int seed) => PaperRuns.Solve(label, solver, seed)
            .Where(row => optima.ContainsKey(row.Scenario))
            .Average(row => (row.Costs.Average() / optima[row.Scenario]) - 1);
    }
}
