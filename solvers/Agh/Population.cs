using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>Feasible plans with their costs. It keeps copies, and reuses their memory once cleared.</summary>
internal sealed class Population(int capacity)
{
    private readonly List<Member> members = new(capacity);

    public int Count { get; private set; }

    public Member Cheapest => members.Take(Count).MinBy(member => member.Cost)!;

    /// <summary>Tournament selection.</summary>
    public Plan Select(int tournamentSize, Random random)
    {
        var winner = members[random.Next(Count)];
        for (var round = 1; round < tournamentSize; round++)
        {
            var rival = members[random.Next(Count)];
            if (rival.Cost < winner.Cost)
                winner = rival;
        }

        return winner.Plan;
    }

    public void Clear() => Count = 0;

    public void Add(Plan plan, double cost)
    {
        if (Count == members.Count)
            members.Add(new Member(new Plan(plan.AssetCount, plan.Horizon)));
        members[Count].Become(plan, cost);
        Count++;
    }

    /// <summary>
    /// Steady-state replacement: a plan must have a new cost and, once the population is full, beat the dearest.
    /// Equal cost stands for an equal plan, which also catches swapped twins.
    /// </summary>
    public void Offer(WorkingPlan candidate)
    {
        var dearest = 0;
        for (var index = 0; index < Count; index++)
        {
            if (!candidate.IsAnotherCost(members[index].Cost - candidate.Cost))
                return;
            if (members[index].Cost > members[dearest].Cost)
                dearest = index;
        }

        if (Count < capacity)
            Add(candidate.Plan, candidate.Cost);
        else if (candidate.Cost < members[dearest].Cost)
            members[dearest].Become(candidate.Plan, candidate.Cost);
    }

    internal sealed class Member(Plan plan)
    {
        public Plan Plan => plan;

        public double Cost { get; private set; }

        public void Become(Plan other, double cost)
        {
            other.Cells.CopyTo(plan.Cells, 0);
            Cost = cost;
        }
    }
}
