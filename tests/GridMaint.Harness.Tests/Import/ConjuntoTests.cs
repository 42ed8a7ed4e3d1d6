namespace GridMaint.Tests.Import;

/// <summary>Here feeder A crosses from conjunto 1 into conjunto 2 at its recloser.</summary>
public class ConjuntoTests : ImportingTests
{
    [SetUp]
    public void MoveTheEndOfFeederA()
    {
        Here.Edit("filing/UNSEMT.csv", "32,F,A,1", "32,F,A,2");
        Here.Edit("filing/SSDMT.csv", "250.0,A,1", "250.0,A,2");
        Here.Edit("filing/UNTRMT.csv", "t2,AT,38,A,1", "t2,AT,38,A,2");
        Here.Edit("filing/UCBT_tab.csv", "T2,A,1", "T2,A,2");
    }

    [TestCase("serve 2 conjuntos")]
    [TestCase("serve no conjunto '7'", "--conjunto", "7")]
    public void Without_a_valid_choice_they_are_listed(string cause, params string[] flags)
    {
        var error = Import(flags).Expect(2).Error;

        Assert.That(error, Does.Contain(cause));
        Assert.That(error, Does.Contain("1 (São João): 8 customers").And.Contain("2 (Vila Nova): 2 customers"));
        Assert.That(Here["out"], Does.Not.Exist);
    }

    [Test]
    public void What_lies_downstream_in_another_is_left_out()
    {
        var outcome = Import("--conjunto", "sao joao").Expect(0);

        var fromLines = 0.065 * ((1.5 * 4) + (2 * 3) + (0.4 * 4)) / 8;
        var fromTransformers = 0.015 * 7 / 8;
        Assert.That(FecOf(Imported()), Is.EqualTo(fromLines + fromTransformers).Within(1e-12));
        Assert.That(outcome.Out, Does.Contain("Recorded FEC: 2.625000"));
        Assert.That(Notes(), Does.Contain("outside-section recloser-C1 1").And.Contain("outside-customer  2"));
    }

    [Test]
    public void What_lies_upstream_in_another_is_kept_without_its_customers()
    {
        Import("--conjunto", "2").Expect(0);

        Assert.That(FecOf(Imported()), Is.EqualTo((0.065 * 1.75) + 0.015).Within(1e-12));
        Assert.That(Imported().Sections.Sum(section => section.Customers), Is.EqualTo(2));
        Assert.That(Notes(), Does.Contain("upstream-section breaker-D1 1").And.None.Contain("T3"));
    }

    [Test]
    public void A_feeder_within_one_needs_no_choice([Values("B", "b", "Rural")] string feeder)
    {
        Assert.That(Import("--feeder", feeder).Expect(0).Out, Does.Contain("for the chosen feeders alone"));

        var sections = Imported().Sections.Select(section => section.Name);
        Assert.That(sections, Is.EqualTo(new[] { "feeder-B", "transformer-T3" }));
        Assert.That(Notes(), Is.Empty);
    }

    [Test]
    public void One_whose_customers_are_all_lost_is_not_passed_over()
    {
        Here.Edit("filing/UCBT_tab.csv", "T2,A,2", "T9,Z,2");

        Assert.That(Import().Expect(0).Error, Does.Contain("without a transformer on any feeder, left out: 2"));
    }

    [Test]
    public void An_unknown_feeder_is_refused()
    {
        var error = Import("--feeder", "B", "--feeder", "AA").Expect(2).Error;

        Assert.That(error, Does.Contain("no feeder 'AA'. Did you mean 'A'?"));
    }
}
