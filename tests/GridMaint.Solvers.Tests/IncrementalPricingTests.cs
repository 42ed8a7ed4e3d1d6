using CsCheck;
using GridMaint.Solvers.Search;
using GridMaint.Solvers.Tests.Support;

namespace GridMaint.Solvers.Tests;

public class IncrementalPricingTests
{
    private static readonly Gen<Problem> Problems = Tiny.Problems().WithQuantities().WithYearlyLimits();

    [Test]
    public void Running_totals_match_full_pricing_through_roll_backs() => Problems.Holds(100, problem =>
    {
        var random = new Random(1);
        var working = new WorkingPlan(problem);
        for (var step = 0; step < 30; step++)
        {
            var checkpoint = working.Checkpoint;
            var before = working.Plan.Cells.ToArray();
            var asset = random.Next(problem.AssetCount);
            working.SetSchedule(asset, Tiny.RandomPlan(problem, random).Schedule(asset));
            working.SetAction(random.Next(problem.AssetCount), random.Next(problem.Horizon), (byte)random.Next(3));
            if (step % 3 == 0)
            {
                working.RollBack(checkpoint);
                Assert.That(working.Plan.Cells, Is.EqualTo(before));
            }

            var (cost, fec) = Reference.Price(problem, working.Plan);
            Assert.That(working.Cost, Is.EqualTo(cost).Within(1e-10));
            var room = problem.FecLimits.Zip(fec[1..], (limit, value) => limit + Problem.FecTolerance - value);
            Assert.That(working.Room.ToArray(), Is.EqualTo(room).Within(1e-12));
        }
    });

    [Test]
    public void Every_move_changes_cost_and_fec_by_what_the_table_says() => Problems.Holds(100, problem =>
    {
        var search = StartAnywhere(problem);
        var table = search.Table;
        var working = search.Working;
        var before = Reference.Price(problem, working.Plan);
        foreach (var move in Moves(table))
        {
            table.Refresh();
            var cost = table.CostChange[move];
            var fec = FecChange(table, move, problem.Horizon);
            table.Apply(move);
            var after = Reference.Price(problem, working.Plan);
            working.RollBack(0);

            Assert.That(cost, Is.EqualTo(after.Cost - before.Cost).Within(1e-10));
            Assert.That(fec, Is.EqualTo(after.Fec.Zip(before.Fec, (a, b) => a - b).Skip(1)).Within(1e-12));
        }
    });

    [Test]
    public void The_vector_scan_finds_the_partner_that_a_plain_loop_finds() => Problems.Holds(100, problem =>
    {
        var search = StartAnywhere(problem);
        var table = search.Table;
        var room = search.Working.Room.ToArray();
        foreach (var first in Moves(table))
        {
            var left = room.Zip(FecChange(table, first, problem.Horizon), (a, b) => a - b).ToArray();
            bool Fits(int move) => left.Index().All(year => table.FecChangeOf(move, year.Index) <= year.Item);
            var partners = Moves(table).Where(move => table.AssetOf(move) != table.AssetOf(first) && Fits(move));
            var expected = partners.OrderBy(move => table.CostChange[move]).FirstOrDefault(MoveScanner.NoMove);

            Assert.That(search.Scanner.CheapestPartner(first, ceiling: 1e9), Is.EqualTo(expected));
        }
    });

    [Test]
    public void Repair_and_descent_allocate_nothing()
    {
        var network = SyntheticNetwork.Make(60, seed: 1);
        var search = StartAnywhere(SyntheticNetwork.Limited(network, horizon: 5, share: 0.1));
        long AllocatedBySearch()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            search.Repair();
            search.Descend();
            search.Working.RollBack(0);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first passes grow the undo journal.
        Assert.That(Enumerable.Range(0, 20).Select(_ => AllocatedBySearch()).ToList()[10..], Is.All.Zero);
    }

    private static LocalSearch StartAnywhere(Problem problem)
    {
        var working = problem.At(Tiny.RandomPlan(problem, new Random(1)));
        var search = new LocalSearch(working, window: 128, new Random(2), Toy.Budget());
        search.Table.Refresh();
        return search;
    }

    private static int[] Moves(MoveTable table) =>
        [.. Enumerable.Range(0, table.Count).Where(move => double.IsFinite(table.CostChange[move]))];

    private static double[] FecChange(MoveTable table, int move, int horizon) =>
        [.. Enumerable.Range(0, horizon).Select(year => table.FecChangeOf(move, year))];
}
