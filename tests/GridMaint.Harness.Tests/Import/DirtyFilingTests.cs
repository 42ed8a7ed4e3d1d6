using GridMaint.Tests.Support;

namespace GridMaint.Tests.Import;

/// <summary>Each folder under Fixtures/dirty-filings is a small filing with one thing that large ones have.</summary>
public class DirtyFilingTests : ImportingTests
{
    [TestCase("lost-customers", 10, "18.910000", "no-head feeder-F2 1")]
    [TestCase("blank-fic", 10, "1.000000", "no-record  9")]
    [TestCase("one-bad-cell", 10, "9.100000", "bad-length span-s9 1")]
    [TestCase("feeder-fed-by-feeder", 100, "18.910000", "fed-by-feeder feeder-F2 (on F1) 1")]
    [TestCase("series-capacitor", 10, "9.100000", "")]
    [TestCase("code-55", 10, "9.100000", "")]
    [TestCase("mv-at-substation", 11, "8.272727", "")]
    public void It_is_imported(string filing, int customers, string recordedFec, string note)
    {
        var outcome = ImportDirty(filing, "--conjunto", "1").Expect(0);

        Assert.That(Imported().Sections.Sum(section => section.Customers), Is.EqualTo(customers));
        Assert.That(outcome.Out, Does.Contain($"Recorded FEC: {recordedFec}"));
        Assert.That(Notes(), note == "" ? Is.Empty : Does.Contain(note));
        Assert.That(outcome.Error, note == "" ? Is.Empty : Does.Contain("warning"));
    }

    [Test]
    public void The_share_of_lost_customers_is_printed_and_stands_in_the_caveat()
    {
        Assert.That(ImportDirty("lost-customers").Expect(0).Out, Does.Contain("90 of 100 active customers (90%)"));

        var caveat = Workspace.ReadManifest(Here["out/out.yaml"]).Caveat;
        Assert.That(new[] { caveat.Text.English, caveat.Text.Portuguese }, Has.All.Contain("90%"));
    }

    [Test]
    public void A_conjunto_with_no_traced_customer_is_told_why()
    {
        var error = ImportDirty("conjunto-vanishes", "--conjunto", "2").Expect(2).Error;

        Assert.That(error, Does.Contain("has 90 customers, none traced").And.Contain("connected to nothing: 1, at feeder-F2"));
    }

    [Test]
    public void A_customers_transformer_fails_but_has_no_action_and_no_cost()
    {
        ImportDirty("customer-owned").Expect(0);

        var network = Imported();
        var type = network.TypeOf(network.Assets.ToList().FindIndex(asset => asset.Id == "transformer-t9"));
        Assert.That((type.Name, type.FailureRate, type.CorrectiveCost), Is.EqualTo(("customer-transformer", 0.015, 0)));
        Assert.That(type.Actions.Select(action => (action.Name, action.Cost)), Is.EqualTo(new[] { ("none", 0.0) }));
    }

    // The geodatabase of series-capacitor, whose folder is named both in code page 850 and in Unicode.
    [Test]
    public void A_zip_file_may_spell_its_names_twice()
    {
        Child.RunOrSkip("ogr2ogr", "--version");

        ImportDirty("two-spellings.zip").Expect(0);

        Assert.That(Imported().Sections.Sum(section => section.Customers), Is.EqualTo(10));
    }

    private Outcome ImportDirty(string filing, params string[] flags) =>
        ImportFrom(Workspace.Bundled($"Fixtures/dirty-filings/{filing}"), "out", flags);
}
