using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Agh;

/// <summary>The textbook genetic operators. A gene is one cell.</summary>
internal static class PlainVariation
{
    private const int TossesPerDraw = 30;

    /// <summary>Gives each cell any of its actions, with equal chances.</summary>
    public static void Randomise(Plan child, Problem problem, Random random)
    {
        for (var asset = 0; asset < child.AssetCount; asset++)
        {
            var actions = problem.ActionsOf(asset).Count;
            foreach (ref var cell in child.Schedule(asset))
                cell = (byte)random.Next(actions);
        }
    }

    /// <summary>Turns a copy of the mother into a child of both parents.</summary>
    public static void Cross(Plan child, Plan father, Crossover crossover, Random random)
    {
        if (child.Cells.Length < 2)
            return;
        if (crossover == Crossover.OnePoint)
            CrossAtOnePoint(child.Cells, father.Cells, random);
        else
            CrossUniformly(child.Cells, father.Cells, random);
    }

    /// <summary>Gives each cell another action with the same small chance.</summary>
    public static void Mutate(Plan child, Problem problem, double meanCount, Random random)
    {
        if (meanCount == 0)
            return;

        // The gaps between mutated cells are geometric, so one draw for each mutation replaces one for each cell.
        var cells = child.Cells;
        var logChanceOfNone = Math.Log(1 - Math.Clamp(meanCount / cells.Length, 1e-15, 1));
        double Gap() => Math.Floor(Math.Log(1 - random.NextDouble()) / logChanceOfNone);
        for (var cell = Gap(); cell < cells.Length; cell += 1 + Gap())
            cells[(int)cell] = CellChange.Draw(problem, child, (int)cell, random).Action;
    }

    private static void CrossAtOnePoint(Span<byte> child, ReadOnlySpan<byte> father, Random random)
    {
        var cut = 1 + random.Next(child.Length - 1);
        father[cut..].CopyTo(child[cut..]);
    }

    private static void CrossUniformly(Span<byte> child, ReadOnlySpan<byte> father, Random random)
    {
        for (var start = 0; start < child.Length; start += TossesPerDraw)
        {
            var tosses = random.Next(1 << TossesPerDraw);
            var end = Math.Min(child.Length, start + TossesPerDraw);
            for (var cell = start; cell < end; cell++, tosses >>= 1)
                child[cell] += (byte)((tosses & 1) * (father[cell] - child[cell]));
        }
    }
}
