using GridMaint.Statistics.Published;

namespace GridMaint.Tests.Statistics;

/// <summary>The cells are those of a's two variants and of b. In the published rows, a has a mean of 100 and beats b.</summary>
public class LayoutFitTests : WithGivenCosts
{
    private const string First = "a[window=2]";
    private const string Second = "a[window=3]";

    [SetUp]
    public void SweepTheFirstSolver() => Solvers = $"{{ solver: agh, label: a, window: [2, 3] }}, {B}";

    [Test]
    public void The_nearest_variant_has_the_least_mean_distance_and_decides_the_winners()
    {
        // The first variant is 25% and 50% away, and the second 75% and 12.5%.
        var fit = Fit("{}", "1.1: 75 | 175 | 100", "1.2: 150 | 112.5 | 120");

        Assert.That(Nearest(fit.Nearest), Is.EqualTo((First, 37.5)));
        Assert.That((fit.FittedRows, fit.Winners), Is.EqualTo((2, new WinnerCount(Rows: 2, Same: 1, Tied: 0))));
    }

    [Test]
    public void Rows_that_differ_only_in_their_rate_are_held_out_together()
    {
        Rates = "0, 0.1";

        var fit = Fit("{}", "1.1: 75 | 175 | 100", "1.1: 75 | 175 | 100", "1.2: 150 | 112.5 | 120", "1.2: 150 | 112.5 | 120");

        Assert.That(fit.HeldOut.Select(each => (each.Rows.Count, Nearest(each.Nearest))), Is.EqualTo(new[] { (2, (Second, 12.5)), (2, (First, 25.0)) }));
        Assert.That(fit.HeldOutWinners, Is.EqualTo(new WinnerCount(Rows: 4, Same: 0, Tied: 0)));
    }

    [Test]
    public void A_variant_with_a_stand_in_or_a_missing_run_is_not_fitted([Values("100 100*", "100 -")] string costs) =>
        Assert.That(Nearest(Fit("{}", "1.1: 100 | 125 | 200", $"1.2: {costs} | 125 | 200").Nearest), Is.EqualTo((Second, 25)));

    [Test]
    public void A_row_in_which_any_rival_has_a_stand_in_has_no_winner()
    {
        Solvers += $", {C}";
        Publish("1.1,a,,100", "1.1,b,,200", "1.2,a,,100", "1.2,b,,200", "1.2,c,,300");
        OtherKeys += "fit: {}";

        var fit = Given("1.1: 100 | 125 | 200 | 300", "1.2: 100 | 125 | 200 | 300*").Fits.Single();

        Assert.That(fit.Winners.Rows, Is.EqualTo(1));
    }

    [TestCase("1.1", 1, 2)]
    [TestCase("[1.1, 2]", 2, 3)]
    public void A_row_that_needs_no_maintenance_is_judged_only_if_it_is_fitted_and_one_with_no_plan_never(string limits, int fitted, int judged)
    {
        var fit = Fit($"{{ where: {{ fec_limit: {limits} }} }}", "1.1: 100 | 125 | 200", "1.2: 100 | 125 | 200", "2: 100 | 125 | 200", "0.5: - | - | -");

        Assert.That((fit.FittedRows, fit.Winners.Rows), Is.EqualTo((fitted, judged)));
        Assert.That(fit.HeldOut, Has.Count.EqualTo(fitted == 1 ? 1 : 3), "Without the only fitted row, nothing is left to fit.");
    }

    [Test]
    public void Rows_and_rivals_without_a_published_mean_are_left_out()
    {
        Solvers += ", { solver: agh, label: c, window: [2, 3] }";
        Publish("1.1,a,,100", "1.1,b,,200", "1.1,c,,0", "1.2,a,,0", "1.2,c,,100", "1.3,a,,0");
        OtherKeys += "fit: {}";

        var fit = Given("1.1: 125 | 150 | 200 | 1 | 1", "1.2: 1 | 1 | 1 | 25 | 50", "1.3: 1 | 1 | 1 | 1 | 1").Fits.Single();

        Assert.That(fit.Nearest.Select(each => (each.Solver.Label, each.MeanDistancePercent)), Is.EqualTo(new[] { (First, 25.0), ("c[window=3]", 50) }));
        Assert.That((fit.FittedRows, fit.Winners), Is.EqualTo((2, new WinnerCount(Rows: 1, Same: 1, Tied: 0))));
    }

    [Test]
    public void Winners_are_also_counted_by_best_cost()
    {
        var fit = Fit("{}", "1.1: 100 | 900 | 50 250");

        Assert.That((fit.Winners.Same, fit.WinnersByBest.Same), Is.EqualTo((1, 0)));
    }

    [Test]
    public void Each_layout_is_fitted_apart_and_one_without_costs_is_left_out()
    {
        Networks = "net, { name: y, folder: net, layout: Y }, { name: z, folder: net, layout: Z }";

        var fits = Fits("{}", "1.1: 75 | 150 | 200", "1.1: 50 | 125 | 200", "1.1: - | - | 200");

        Assert.That(fits.Select(fit => (fit.Layout, Nearest(fit.Nearest))), Is.EqualTo(new[] { (null, (First, 25.0)), ("Y", (Second, 25.0)) }));
    }

    [Test]
    public void The_deciding_choice_is_the_one_whose_values_change_the_winners_most()
    {
        // Held to window 3, a loses both rows. Held to window 3, b takes one of them.
        Solvers = "{ solver: agh, label: a, window: [2, 3] }, { solver: agh, label: b, window: [2, 3] }";

        var effect = Fit("{}", "1.1: 100 | 300 | 200 | 50", "1.2: 100 | 300 | 200 | 150").DecidingChoice;

        Assert.That(($"{effect.Choice}", effect.Swing), Is.EqualTo(("a.window", 2)));
        Assert.That(effect.Values, Is.EqualTo(new[] { ("2", 2), ("3", 0) }));
    }

    [TestCase("1.1: 100 | 125 | 200")]
    [TestCase("1.1: 100 | - | 200")]
    public void No_choice_decides_if_none_changes_the_winners(string row) => Assert.That(Fit("{}", row).DecidingChoice, Is.Null);

    private static (string Label, double Distance) Nearest(IEnumerable<NearestVariant> nearest) =>
        nearest.Select(variant => (variant.Solver.Label, variant.MeanDistancePercent)).Single();

    private LayoutFit Fit(string fit, params string[] rows) => Fits(fit, rows).Single();

    private IReadOnlyList<LayoutFit> Fits(string fit, params string[] rows)
    {
        var limits = rows.Select(row => row.Split(':')[0]).Distinct();
        Publish([.. limits.SelectMany(limit => new[] { $"{limit},a,100,100", $"{limit},b,200,200" })]);
        OtherKeys += $"fit: {fit}";
        return Given(rows).Fits;
    }
}
