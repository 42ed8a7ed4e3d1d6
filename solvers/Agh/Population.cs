using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>Feasible plans of distinct costs. Equal cost stands for an equal plan, which also catches swapped twins.</summary>
internal sealed class Population(int capacity)
{
    private readonly List<(Plan Plan, double Cost)> members = new(capacity);

    public int Count => members.Count;

    /// <summary>Tournament selection.</summary>
    public Plan Select(int tournamentSize, Random random)
    {
        var winner = members[random.Next(members.Count)];
        for (var round = 1; round < tournamentSize; round++)
        {
            var rival = members[random.Next(members.Count)];
            if (rival.Cost < winner.Cost)
                winner = rival;
        }

        return winner.Plan;
    }

    /// <summary>Steady-state replacement: once the population is full, a new plan must beat the dearest.</summary>
    public void Offer(WorkingPlan candidate)
    {
        var dearest = 0;
        for (var index = 0; index < members.Count; index++)
        {
            if (Math.Abs(members[index].Cost - candidate.Cost) <= candidate.Noise)
                return;
            if (members[index].Cost > members[dearest].Cost)
                dearest = index;
        }

        if (members.Count < capacity)
        {
            members.Add((candidate.Plan.Copy(), candidate.Cost));
        }
        else if (candidate.Cost < members[dearest].Cost)
        {
            candidate.Plan.Cells.CopyTo(members[dearest].Plan.Cells, 0);
            members[dearest] = (members[dearest].Plan, candidate.Cost);
        }
    }
}
