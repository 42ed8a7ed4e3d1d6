using GridMaint.Solvers.Exact.Lagrangian;
using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Tree;

/// <summary>A schedule that a group's assets may take, and how it differs from their Lagrangian one.</summary>
/// <param name="Group">The group's position among all groups.</param>
/// <param name="Schedule">An action for each year.</param>
/// <param name="CostChange">For one asset.</param>
/// <param name="UseChange">For one asset, in shares of each year's headroom.</param>
internal sealed record Choice(int Group, byte[] Schedule, double CostChange, double[] UseChange)
{
    public bool Dominates(Choice other)
    {
        for (var year = 0; year < Schedule.Length; year++)
        {
            if (UseChange[year] > other.UseChange[year])
                return false;
        }

        return CostChange <= other.CostChange;
    }
}

/// <summary>The part of the problem that is still open: the schedules of lowest reduced cost.</summary>
/// <param name="Bound">Whose prices and plan it is measured from.</param>
/// <param name="Choices">By group, each group's Lagrangian schedule first. Groups with no other are left out.</param>
/// <param name="Outside">No plan with another schedule costs less. Infinite if none is under the cutoff.</param>
/// <param name="BaseCost">The cost of the Lagrangian plan.</param>
/// <param name="Room">The share of each year's headroom that the Lagrangian plan leaves; negative where over.</param>
internal sealed record Core(LagrangianBound Bound, Choice[] Choices, double Outside, double BaseCost, double[] Room)
{
    /// <summary>About how much memory it takes to search.</summary>
    public long Bytes => Choices.Length * (200L + (32 * Room.Length));

    public AssetGroup GroupOf(int choice) => Bound.Groups[Choices[choice].Group];

    /// <summary>The Lagrangian plan, with this many assets given each choice.</summary>
    public Plan PlanWith(int[] counts)
    {
        var plan = Bound.Plan.Copy();
        var assigned = 0;
        for (var choice = 0; choice < counts.Length; choice++)
        {
            assigned = IsFirstOfGroup(choice) ? 0 : assigned;
            foreach (var asset in GroupOf(choice).Assets.AsSpan(assigned, counts[choice]))
                Choices[choice].Schedule.CopyTo(plan.Schedule(asset));
            assigned += counts[choice];
        }

        return plan;
    }

    public bool IsFirstOfGroup(int choice) => choice == 0 || Choices[choice - 1].Group != Choices[choice].Group;
}
