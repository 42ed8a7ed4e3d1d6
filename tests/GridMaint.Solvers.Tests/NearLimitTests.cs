using GridMaint.Solvers.Exact;
using GridMaint.Solvers.Tests.Support;
using static GridMaint.Solvers.Tests.Proofs;

namespace GridMaint.Solvers.Tests;

/// <summary>Each year's limit lies just under the FEC of a cheap plan, which the linear programmes all but accept.</summary>
public class NearLimitTests
{
    // Ample for the same problems with limits well under the plan.
    private static readonly ExactOptions LittleWork = new() { WorkLimit = 0.02 };

    [Test]
    public void Cuts_prove_the_optimum_over_a_long_horizon([Values(1e-7, 1e-8, 3e-9, 1.5e-9)] double under)
    {
        var line = Toy.Type(0.05, ageing: 1.25, (3.8565423853872876, 1)) with { CorrectiveCost = 0.05915593566556083 };
        double[] fec = [1.072, 1.24075, 1.325125, 1.46575, 1.64153125, 1.8173125, 1.963796875, 2.36662890625];
        var problem = EqualLines(6, line, fec, under, baseFec: 0.0595);

        var solution = Solve(problem, LittleWork);

        Assert.That(solution.IsOptimal);
        Assert.That(problem.Evaluate(solution.Plan).Cost, Is.EqualTo(153.773582).Within(1e-6));
    }

    [Test]
    public void Branching_proves_it_over_a_short_one([Values(1e-8, 3e-9, 1.1e-9, 1.001e-9)] double under)
    {
        var line = Toy.Type(0.05, ageing: 1.5, (1.87, 1)) with { CorrectiveCost = 0.001 };
        double[] fec = [1.5, 2.025, 2.925, 4.134375, 5.821875, 7.9734375];
        var problem = EqualLines(7, line, fec, under);
        var optimum = OrTools.Optimum(EqualLines(7, line, fec, under: 1e-4), "SCIP");

        var solution = Solve(problem, LittleWork);

        Assert.That(solution.IsOptimal);
        Assert.That(problem.Evaluate(solution.Plan).Cost, Is.EqualTo(optimum).Within(1e-6));
    }

    [Test]
    public void No_better_plan_is_lost([Values(3e-9, 1.001e-9)] double under, [Values] bool areEqual, [Values] bool usesCuts) =>
        Tiny.Problems(actions: 2, areEqual).Holds(30, loose =>
        {
            var fec = loose.Evaluate(Solve(loose).Plan).Fec.Skip(1);
            var limits = fec.Zip(loose.LowestFecByYear, (reached, lowest) => Math.Max(reached - under, lowest));
            var problem = new Problem(loose.Network, [.. limits], loose.InterestRate, loose.Discounting);

            IsProvenOptimum(problem, ExactSearch.Run(usesCuts ? StartAsLong(problem) : Start(problem), new()));
        });

    private static Problem EqualLines(int count, EquipmentType type, double[] fec, double under, double baseFec = 0)
    {
        var assets = Enumerable.Range(0, count).Select(index => new Asset($"{index}", "trunk", type.Name) { Quantity = 3 });
        var network = new Network([type with { Per = "km" }], [new("trunk", null, 1, baseFec)], assets);
        return new Problem(network, [.. fec.Select(reached => reached - under)], 0.23, Discounting.StartOfYear);
    }
}
