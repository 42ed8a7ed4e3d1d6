using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Bps;

/// <summary>Our own moves, which repair, trim and descend around each change that they force.</summary>
internal sealed class StrengthenedMoves(LocalSearch search, BpsOptions options, Random random) : IBpsMoves
{
    // Pricing a new window costs about as much as a step, so each serves several.
    private const int StepsPerWindow = 8;

    private readonly MoveTable table = search.Table;
    private readonly byte[] noMaintenance = new byte[search.Working.Horizon];

    /// <summary>Tries every single move, but only a sample of the pairs.</summary>
    public bool TakeBestPair(double ceiling)
    {
        search.NextWindow();
        var first = MoveScanner.NoMove;
        var second = MoveScanner.NoMove;

        var single = search.Scanner.LargestSaving();
        if (single != MoveScanner.NoMove && table.CostChange[single] < ceiling)
        {
            first = single;
            ceiling = table.CostChange[single];
        }

        for (var draw = 0; draw < options.PairSample; draw++)
        {
            var saving = table.RandomMove(random, saving: true);
            if (saving == MoveScanner.NoMove)
                break;
            var partner = search.Scanner.CheapestPartner(saving, ceiling);
            if (partner == MoveScanner.NoMove)
                continue;
            first = saving;
            second = partner;
            ceiling = table.CostChange[saving] + table.CostChange[partner];
        }

        if (first != MoveScanner.NoMove)
            table.Apply(first);
        if (second != MoveScanner.NoMove)
            table.Apply(second);
        return first != MoveScanner.NoMove;
    }

    public void BeginStep(long step)
    {
        if (step % StepsPerWindow == 0)
            search.NextWindow();
    }

    public bool TakeFromFirstSet()
    {
        var before = search.Working.Cost;
        var dropsFirst = random.Next(2) == 0;
        search.DrawYearWeights();
        return Finish(dropsFirst ? DropAndReplace() : AddAndRelease(), before);
    }

    public bool TakeFromSecondSet()
    {
        var before = search.Working.Cost;
        var neglects = random.Next(2) == 0;
        search.DrawYearWeights();
        return Finish(neglects ? NeglectAssets() : RedrawCells(), before);
    }

    private bool Finish(bool isFeasible, double costBefore)
    {
        search.Scanner.Locked.Clear();
        if (!isFeasible)
            return false;
        search.Trim();

        // The local search often undoes the change, and accepting that would only waste temperature.
        return search.Working.IsAnotherCost(search.Working.Cost - costBefore);
    }

    private bool DropAndReplace() => Force(saving: true) && search.RepairWindow();

    private bool AddAndRelease()
    {
        if (!Force(saving: false) || !search.RepairWindow())
            return false;
        search.Trim();
        return true;
    }

    private bool NeglectAssets()
    {
        for (var count = 1 + random.Next(options.ShakeSize); count > 0; count--)
            search.Working.SetSchedule(table.Window[random.Next(table.Window.Length)], noMaintenance);
        return RepairAndDescend();
    }

    private bool RedrawCells()
    {
        for (var count = 1 + random.Next(options.ShakeSize); count > 0; count--)
            Force(saving: random.Next(2) == 0);
        if (!search.RepairWindow())
            return false;
        search.Trim();
        search.Scanner.Locked.Clear();
        return RepairAndDescend();
    }

    private bool RepairAndDescend()
    {
        if (!search.RepairWindow())
            return false;
        search.Descend();
        return true;
    }

    private bool Force(bool saving)
    {
        var move = table.RandomMove(random, saving);
        if (move == MoveScanner.NoMove)
            return false;
        table.Apply(move);
        search.Scanner.Locked.Add(table.AssetOf(move));
        return true;
    }
}
