namespace GridMaint.Solvers.Exact.Tree;

/// <summary>
/// A count that is a whole number in every plan, such as the assets of a type that are maintained in year 1. Where a
/// linear solution makes it a fraction, the search branches on it. It remembers what such branches have gained.
/// </summary>
/// <param name="first">The first of the core's choices that it may count.</param>
/// <param name="weights">What an asset adds by taking that choice, and each later one.</param>
/// <param name="group">The group that it counts assets of, each once; -1 if it spans groups.</param>
/// <param name="groupSize">How many assets that group has.</param>
internal sealed class BranchVariable(int first, int[] weights, int group, int groupSize)
{
    private readonly double[] gainSum = new double[2];
    private readonly int[] gainCount = new int[2];

    public int Group => group;

    public int GroupSize => groupSize;

    /// <summary>How often both branches have been solved.</summary>
    public int Trials => Math.Min(gainCount[0], gainCount[1]);

    public int WeightOf(int choice) => (uint)(choice - first) < (uint)weights.Length ? weights[choice - first] : 0;

    /// <summary>The mean rise of the bound for each unit that the count was pushed up, or down.</summary>
    public double MeanGain(bool isUp) => gainSum[isUp ? 1 : 0] / gainCount[isUp ? 1 : 0];

    public void RecordGain(bool isUp, double gainPerUnit)
    {
        gainSum[isUp ? 1 : 0] += gainPerUnit;
        gainCount[isUp ? 1 : 0]++;
    }
}

/// <summary>Holds a variable to at least a number if <paramref name="IsUp"/>, and otherwise to at most.</summary>
internal sealed record Branch(BranchVariable Variable, bool IsUp, double Count)
{
    /// <summary>The factor that turns the branch into a row with an upper limit.</summary>
    public int Sign => IsUp ? -1 : 1;

    /// <summary>Whether it counts none of a group, or all. It then rules out choices and needs no row.</summary>
    public bool TakesWholeGroup => Variable.Group >= 0 && Count == (IsUp ? Variable.GroupSize : 0);
}
