using GridMaint.Experiments.Solvers;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Tests.Experiment;

namespace GridMaint.Tests.Running.Store;

/// <summary>
/// On <see cref="Handmade.OneLine"/> under a limit of 4. Pruning in year 2 costs 0.5 and gives a FEC of 2, 2 and 4.
/// </summary>
public class StoredRunTests
{
    private static readonly RunTask Task = TaskAt(4);

    private static readonly StoredRun Sound = new()
    {
        Format = 1,
        Key = "key",
        Status = RunStatus.Feasible,
        Cost = 0.5,
        Evaluations = 7,
        Seconds = 1.5,
        Trace = [new(1, 1.75), new(7, 0.5)],
        Phases = [new("only", 0.5)],
        Plan = [0, 1, 0],
    };

    private static IEnumerable<TestCaseData> Damaged =>
    [
        Case("another format", Sound with { Format = 2 }),
        Case("another run's key", Sound with { Key = "other" }),
        Case("a plan over the limit, at its true cost", Sound with { Plan = [0, 0, 0], Cost = 0 }),
        Case("another cost", Sound with { Cost = 0.5 + 6e-10 }),
        Case("no cost", Sound with { Cost = null }),
        Case("no plan", Sound with { Plan = null }),
        Case("a short plan", Sound with { Plan = [0, 1] }),
        Case("a long plan", Sound with { Plan = [0, 1, 0, 0] }),
        Case("an action that the type lacks", Sound with { Plan = [0, 2, 0] }),
        Case("a bound over its cost", Sound with { LowerBound = 0.5 + 6e-7 }),
        Case("an optimum with no bound", Sound with { Status = RunStatus.Optimal }),
        Case("an optimum that its bound does not reach", Sound with { Status = RunStatus.Optimal, LowerBound = 0.5 - 6e-7 }),
        Case("no plan possible, where one is", Sound with { Status = RunStatus.Infeasible }),
    ];

    [TestCaseSource(nameof(Damaged))]
    public void A_run_is_refused_with(object stored) => Assert.That(((StoredRun)stored).Verify(Task), Is.Null);

    [Test]
    public void A_sound_run_keeps_its_figures_and_gets_its_fec_from_its_plan()
    {
        var stored = Sound with { Cost = 0.5 + 4e-10, LowerBound = 0.5 + 4e-7, FecPrices = [1, 2, 3] };

        var (result, plan) = stored.Verify(Task);

        Assert.That((result.Cost, result.LowerBound, result.MaxFec), Is.EqualTo((stored.Cost, stored.LowerBound, 4.0)));
        Assert.That(result.Warnings, Is.Empty);
        Assert.That((result.Evaluations, result.Seconds), Is.EqualTo((7, 1.5)));
        Assert.That((result.Trace, result.Phases, result.FecPrices), Is.EqualTo((Sound.Trace, Sound.Phases, stored.FecPrices)));
        Assert.That(new[] { plan[0, 1], plan[0, 2], plan[0, 3] }, Is.EqualTo(new[] { 0, 1, 0 }));
    }

    [Test]
    public void Only_an_exact_solver_proves_an_optimum()
    {
        var proven = Sound with { Status = RunStatus.Optimal, LowerBound = 0.5 - 4e-7 };

        Assert.That(proven.Verify(Task).Result.Status, Is.EqualTo(RunStatus.Optimal));
        Assert.That(proven.Verify(TaskAt(4, "bps-plain")), Is.Null);
        Assert.That(Sound.Verify(TaskAt(4, "bps-plain")).Result.Status, Is.EqualTo(RunStatus.Feasible));
    }

    [Test]
    public void An_optimum_proven_to_just_a_millionth_is_sound() =>
        Assert.That((Sound with { Status = RunStatus.Optimal, LowerBound = 0.5 * (1 - 1e-6) }).Verify(Task), Is.Not.Null);

    [Test]
    public void A_free_optimum_is_sound() =>
        Assert.That((Sound with { Status = RunStatus.Optimal, Plan = [0, 0, 0], Cost = 0, LowerBound = 0 }).Verify(TaskAt(8)).Result.Cost, Is.Zero);

    [Test]
    public void Prices_for_another_number_of_years_are_left_out() =>
        Assert.That((Sound with { FecPrices = [1, 2] }).Verify(Task).Result.FecPrices, Is.Empty);

    [Test]
    public void A_failed_or_infeasible_run_needs_no_plan()
    {
        var failed = Sound with { Status = RunStatus.Failed, Error = "It broke.", Plan = null };
        var infeasible = Sound with { Status = RunStatus.Infeasible, Plan = null };

        Assert.That(failed.Verify(Task).Result, Has.Property("Error").EqualTo("It broke.").And.Property("Cost").Null);
        Assert.That(infeasible.Verify(TaskAt(0.5)).Result.Status, Is.EqualTo(RunStatus.Infeasible));
        Assert.That(failed.Verify(TaskAt(0.5)), Is.Null);
    }

    [Test]
    public void A_plan_is_stored_asset_by_asset()
    {
        var twoLines = new Network(Handmade.OneLine.Types, Handmade.OneLine.Sections, [new("a", "trunk", "line"), new("b", "trunk", "line")]);
        byte[] bytes = [0, 0, 1, 1, 0, 0];

        var plan = PlanBytes.Unpack(bytes, twoLines.Named().At(9).Problem);

        Assert.That(PlanBytes.Pack(new Plan(2, 3) { [0, 3] = 1, [1, 1] = 1 }), Is.EqualTo(bytes));
        Assert.That((plan[0, 1], plan[0, 3], plan[1, 1], plan[1, 3]), Is.EqualTo((0, 1, 1, 0)));
    }

    private static TestCaseData Case(string damage, StoredRun stored) => new TestCaseData(stored).SetArgDisplayNames(damage);

    private static RunTask TaskAt(double limit, string solver = "exact")
    {
        var kind = SolverCatalog.All.First(each => each.Name == solver);
        return new(Handmade.OneLine.Named().At(limit), new SolverEntry("mine", kind, kind.Defaults), Run: 1, Seed: 5, "key");
    }
}
