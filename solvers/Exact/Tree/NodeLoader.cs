using GridMaint.Solvers.Exact.Linear;

namespace GridMaint.Solvers.Exact.Tree;

/// <summary>Writes a core's nodes into one linear programme, each in place of the last.</summary>
internal sealed class NodeLoader
{
    private readonly ChoiceProgramme programme;
    private readonly int horizon;

    // The core's choices as plain arrays, for the inner loops.
    private readonly int[] groupOf;
    private readonly int[] sizeOf;
    private readonly double[] costOf;
    private readonly double[][] useByYear;

    // The choice behind each column of the programme, and back.
    private readonly int[] choiceOf;
    private readonly int[] columnOf;

    public NodeLoader(Core core, ChoiceProgramme programme)
    {
        this.programme = programme;
        horizon = core.Room.Length;
        var count = core.Choices.Length;
        groupOf = new int[count];
        sizeOf = new int[count];
        costOf = new double[count];
        choiceOf = new int[count];
        columnOf = new int[count];
        useByYear = new double[horizon][];
        for (var year = 0; year < horizon; year++)
            useByYear[year] = new double[count];
        for (var index = 0; index < count; index++)
        {
            var choice = core.Choices[index];
            groupOf[index] = choice.Group;
            sizeOf[index] = core.GroupOf(index).Assets.Count;
            costOf[index] = choice.CostChange;
            for (var year = 0; year < horizon; year++)
                useByYear[year][index] = choice.UseChange[year];
        }
    }

    public int ChoiceOf(int column) => choiceOf[column];

    /// <summary>Null if the choice is not in the programme.</summary>
    public int? ColumnOf(int choice)
    {
        var column = columnOf[choice];
        return column < programme.ColumnCount && choiceOf[column] == choice ? column : null;
    }

    /// <summary>Whether a choice is its group's Lagrangian one, which a plan has unless it says otherwise.</summary>
    public bool IsLagrangian(int choice) => choice == 0 || groupOf[choice - 1] != groupOf[choice];

    /// <summary>A variable's value if every open group takes its key.</summary>
    public double CountAtKeys(Node node, BranchVariable variable)
    {
        var count = 0.0;
        var group = -1;
        foreach (var choice in node.Open)
        {
            if (groupOf[choice] != group)
                count += (double)sizeOf[choice] * variable.WeightOf(choice);
            group = groupOf[choice];
        }

        return count;
    }

    /// <summary>Loads the part of a node that obeys a branch, and returns the branches that are its rows.</summary>
    public Branch[] Load(Node parent, Branch? branch)
    {
        var dropsChoices = branch is { TakesWholeGroup: true };
        var branches = branch is null || dropsChoices ? parent.Branches : With(parent.Branches, branch);
        programme.Clear(parent.Open.Length, horizon + branches.Length);
        LoadColumns(parent.Open, dropsChoices ? branch : null);
        LoadRows(branches);
        parent.Limits.CopyTo(programme.Limits, 0);
        if (branches != parent.Branches)
            programme.Limits[horizon + Array.IndexOf(branches, branch)] = branch!.Sign * branch.Count;
        return branches;
    }

    // A later branch on the same variable and side is the tighter, and takes the earlier one's row.
    private static Branch[] With(Branch[] branches, Branch branch)
    {
        var earlier = Array.FindIndex(branches, row => row.Variable == branch.Variable && row.IsUp == branch.IsUp);
        if (earlier < 0)
            return [.. branches, branch];
        Branch[] replaced = [.. branches];
        replaced[earlier] = branch;
        return replaced;
    }

    private void LoadColumns(int[] choices, Branch? filter)
    {
        var filteredGroup = filter?.Variable.Group ?? -1;
        var group = -1;
        foreach (var choice in choices)
        {
            if (groupOf[choice] == filteredGroup && (filter!.Variable.WeightOf(choice) > 0) != filter.IsUp)
                continue;
            if (groupOf[choice] != group)
                programme.AddGroup(sizeOf[choice]);
            group = groupOf[choice];
            var column = programme.AddColumn(costOf[choice]);
            choiceOf[column] = choice;
            columnOf[choice] = column;
        }
    }

    private void LoadRows(Branch[] branches)
    {
        var choices = choiceOf.AsSpan(0, programme.ColumnCount);
        for (var year = 0; year < horizon; year++)
        {
            var row = programme.Rows[year].AsSpan(0, choices.Length);
            var use = useByYear[year];
            for (var column = 0; column < choices.Length; column++)
                row[column] = use[choices[column]];
        }

        for (var index = 0; index < branches.Length; index++)
        {
            var row = programme.Rows[horizon + index].AsSpan(0, choices.Length);
            var variable = branches[index].Variable;
            var sign = branches[index].Sign;
            for (var column = 0; column < choices.Length; column++)
                row[column] = sign * variable.WeightOf(choices[column]);
        }
    }
}
