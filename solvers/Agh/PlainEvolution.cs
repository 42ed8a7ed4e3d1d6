using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>One run of the plain AGH. Each generation keeps only the best plan of the one before.</summary>
internal sealed class PlainEvolution
{
    private readonly PlainAghOptions options;
    private readonly Incumbent best;
    private readonly Random random;
    private readonly Budget budget;
    private readonly WorkingPlan working;
    private readonly Func<bool> repair;
    private readonly PlainImprovement improvement;
    private readonly Plan child;
    private Population spare;

    public PlainEvolution(Problem problem, PlainAghOptions options, Incumbent best, Random random, Budget budget)
    {
        this.options = options;
        this.best = best;
        this.random = random;
        this.budget = budget;
        working = new WorkingPlan(problem);
        repair = ChooseRepair();
        improvement = new PlainImprovement(working, random, budget);
        child = new Plan(problem.AssetCount, problem.Horizon);
        Generation = new Population(options.Population);
        spare = new Population(options.Population);
    }

    public Population Generation { get; private set; }

    public void CreateFirstGeneration()
    {
        for (var founder = 0; founder < options.Population && budget.TryCount(1); founder++)
        {
            PlainVariation.Randomise(child, working.Problem, random);
            RepairAndAddChild();
        }

        ImproveBest();
    }

    public void Breed()
    {
        if (Generation.Count == 0)
            return;
        var parents = Generation;
        Generation = spare;
        spare = parents;
        Generation.Clear();
        Generation.Add(parents.Cheapest.Plan, parents.Cheapest.Cost);

        for (var birth = 1; birth < options.Population && budget.TryCount(1); birth++)
        {
            parents.Select(options.TournamentSize, random).Cells.CopyTo(child.Cells, 0);
            if (random.NextDouble() < options.CrossoverRate)
                PlainVariation.Cross(child, parents.Select(options.TournamentSize, random), options.Crossover, random);
            PlainVariation.Mutate(child, working.Problem, options.Mutations, random);
            RepairAndAddChild();
        }

        ImproveBest();
    }

    private Func<bool> ChooseRepair()
    {
        if (options.Repair == Repair.Random)
            return new RandomRepair(working, random, budget).Run;
        if (options.Repair != Repair.Cb)
            return new CheapestFecRepair(working, countsAllYears: options.Repair == Repair.Horizon, budget).Run;

        var order = new CostBenefitOrder(working.Problem, options.TightLimit);
        return () => order.Refill(working, budget);
    }

    /// <summary>Repair and local search, after which the child joins the generation.</summary>
    private void RepairAndAddChild()
    {
        working.SetPlan(child);
        if (!repair())
            return;
        improvement.DropUnneeded();
        best.Offer(working);
        Generation.Add(working.Plan, working.Cost);
    }

    private void ImproveBest()
    {
        if (!options.PairSearch || Generation.Count == 0 || budget.IsSpent)
            return;
        var member = Generation.Cheapest;
        working.SetPlan(member.Plan);
        improvement.DescendByPairs();
        best.Offer(working);
        member.Become(working.Plan, working.Cost);
    }
}
