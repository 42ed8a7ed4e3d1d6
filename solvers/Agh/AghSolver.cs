using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>A hybrid genetic algorithm. The paper only names AGH, so this is a reconstruction and not the original of Reis (2007).</summary>
public sealed class AghSolver(AghOptions? options = null) : ISolver
{
    private readonly AghOptions options = options ?? new();

    public Solution Solve(Problem problem, Random random, IProgress<SolverProgress>? progress = null, CancellationToken cancellation = default)
    {
        options.Validate();
        var budget = new Budget(options.MaxEvaluations, options.TimeLimit, cancellation);
        var best = new Incumbent(problem, budget, progress);
        var child = new WorkingPlan(problem);
        var search = new LocalSearch(child, options.Window, random, budget);
        var population = new Population(options.Population);

        var noMaintenance = new Plan(problem.AssetCount, problem.Horizon);
        for (var founder = 0; founder < options.Population && !budget.IsSpent; founder++)
        {
            child.SetPlan(noMaintenance);
            Raise();
        }

        for (int generation = 0, stalled = 0; generation < options.Generations && stalled < options.StallGenerations && !budget.IsSpent; generation++)
        {
            var before = best.Cost;
            for (var birth = 0; birth < options.Population && population.Count > 0 && !budget.IsSpent; birth++)
            {
                var mother = population.Select(options.TournamentSize, random);
                var father = random.NextDouble() < options.CrossoverRate ? population.Select(options.TournamentSize, random) : mother;
                Variation.Cross(child, mother, father, random);
                Raise();
            }

            stalled = best.Cost < before ? 0 : stalled + 1;
        }

        return best.ToSolution();

        // Mutation, repair and local search, then the child competes for a place.
        void Raise()
        {
            child.Commit();
            search.DrawYearWeights();
            Variation.Mutate(child, options.Mutations, search.Scanner.Locked, random);

            // The rest of the plan adapts to the mutation first, or repair would just reverse it.
            if (search.Repair())
                search.Trim();
            search.Scanner.Locked.Clear();
            if (!search.Repair())
                return;

            if (random.NextDouble() < options.LocalSearchRate)
                search.DescendEverywhere();
            else
                search.Trim();
            best.Offer(child);
            population.Offer(child);
        }
    }
}
