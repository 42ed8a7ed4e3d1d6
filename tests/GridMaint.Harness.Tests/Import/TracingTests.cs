namespace GridMaint.Tests.Import;

public class TracingTests : ImportingTests
{
    // Twelve months with no interruption.
    private const string Year = "0,0,0,0,0,0,0,0,0,0,0,0";

    [Test]
    public void A_section_starts_at_each_head_protective_device_and_transformer()
    {
        Import().Expect(0);

        string[] expected =
        [
            "feeder-A <  0", "breaker-D1 < feeder-A 1", "fuse-F1 < breaker-D1 0", "recloser-C1 < breaker-D1 0",
            "transformer-T1 < fuse-F1 3", "transformer-T2 < recloser-C1 2",
            "feeder-B <  0", "transformer-T3 < feeder-B 4",
        ];
        var sections = Imported().Sections.Select(row => $"{row.Name} < {row.Parent} {row.Customers}");
        Assert.That(sections, Is.EquivalentTo(expected));
    }

    [Test]
    public void A_sections_kilometres_are_one_asset_and_its_poles_another()
    {
        Import().Expect(0);

        (string, string, double)[] expected =
        [
            ("breaker-D1", "line", 1.5), ("breaker-D1", "pole", 3), ("breaker-D1", "regulator", 1),
            ("fuse-F1", "line", 2), ("fuse-F1", "pole", 1),
            ("recloser-C1", "line", 0.25), ("recloser-C1", "recloser", 1),
            ("feeder-B", "line", 0.4), ("feeder-B", "pole", 2),
            ("transformer-T1", "transformer", 1), ("transformer-T2", "transformer", 1),
            ("transformer-T3", "transformer", 1),
        ];
        var assets = Imported().Assets.Select(asset => (asset.Section, asset.Type, asset.Quantity));
        Assert.That(assets, Is.EquivalentTo(expected));
    }

    [Test]
    public void The_recorded_FEC_is_printed_beside_the_models()
    {
        var outcome = Import().Expect(0);

        // 0.065 × (1.5 × 0.6 + 2 × 0.3 + 0.25 × 0.2 + 0.4 × 0.4) + 0.015 × 0.9, and (3 × 3 + 2 × 1 + 12) / 10.
        Assert.That(outcome.Out, Does.Contain("Model's FEC:  0.124650").And.Contain("Recorded FEC: 2.300000"));
        Assert.That(outcome.Error, Is.Empty);
    }

    [Test]
    public void The_rates_can_be_matched_to_the_record()
    {
        Import("--match-recorded").Expect(0);

        Assert.That(FecOf(Imported()), Is.EqualTo(2.3).Within(1e-12));
        Assert.That(Here.Read("out/out.yaml"), Does.Contain("scaled to give the recorded FEC"));
    }

    [TestCase("SSDMT", "s9,P1,P2,a1,a3,10,A,1", "loop switch-K1 1")]
    [TestCase("SSDMT", "s9,P1,P2,x,y,10,A,1", "island span-s9 1")]
    [TestCase("SSDMT", "s9,P1,P2,,,10,A,1", "island span-s9 1")]
    [TestCase("SSDMT", "s1,P1,P2,a2,a1,1000,A,1", "repeated span-s1 1")]
    [TestCase("SSDMT", "s9,P1,P2,a2,x,,A,1", "no-length span-s9 1")]
    [TestCase("SSDMT", "s9,P1,P2,a2,x,10,Z,1", "other-feeder span-s9 1")]
    [TestCase("UNSEMT", "X,a9,b1,AT,19,F,A,1", "tie node b1 (also of A) 1")]
    [TestCase("UNSEMT", "X,a2,x,AT,57,F,A,1", "unknown-code switch-X (code 57) 1")]
    [TestCase("UNSEMT", "X,a2,x,AT,22,,A,1", "unknown-state switch-X 1")]
    [TestCase("UNSEMT", "X,a2,x,DS,22,F,A,1", "inactive-device fuse-X 1")]
    [TestCase("UNTRMT", "T9,x,y,AT,38,A,1", "island transformer-T9 1")]
    [TestCase("UNTRMT", "T1,a6,t1,AT,38,A,1", "repeated transformer-T1 1")]
    [TestCase("UNTRMT", "T9,a2,y,DS,38,A,1", "inactive-transformer transformer-T9 1")]
    [TestCase("SSDMT", "s9,P1,P2,a2,x,-1,A,1", "bad-length span-s9 1")]
    [TestCase("SSDMT", "s9,P1,P2,a2,x,NULL,A,1", "bad-length span-s9 1")]
    [TestCase("SSDMT", "s9,P1,P2,a2,x,1e9,A,1", "bad-length span-s9 1")]
    [TestCase("CTMT", "B,Rural,a", "second-head feeder-B (node a) 1")]
    [TestCase("CTMT", "C,Nova,c0", "no-head feeder-C 1")]
    [TestCase("UCBT_tab", $"p,T9,A,1,AT,{Year}\nq,T9,A,1,AT,{Year}", "no-transformer transformer-T9 2")]
    [TestCase("UCBT_tab", $"p,T1,A,1,0,{Year}", "unknown-status  1")]
    [TestCase("UCMT_tab", $"p,x,A,1,AT,{Year}", "no-node  1")]
    public void What_is_odd_is_counted_and_listed(string layer, string rows, string note)
    {
        Append(layer, rows);

        var outcome = Import().Expect(0);

        Assert.That(Notes(), Is.EquivalentTo(new[] { "inactive-customer  1", "blank-month  1", note }));
        Assert.That(outcome.Out + outcome.Error, Does.Contain($": {note[^1]}").And.Contain(note.Split(' ')[1]));
        var customers = Imported().Sections.Select(section => section.Customers);
        Assert.That(customers, Is.EquivalentTo(new[] { 0, 0, 0, 0, 1, 2, 3, 4 }));
    }

    [Test]
    public void An_open_switch_may_have_any_code() => ImportsTheSameAfter(() => Append("UNSEMT", "X,a2,x,AT,57,A,A,1"));

    [Test]
    public void A_shunt_capacitor_joins_nothing() =>
        ImportsTheSameAfter(() => Here.Write("filing/UNCRMT.csv", "COD_ID,PAC_1,PAC_2,TIP_UNID,CTMT,CONJ\nc1,a9,b1,10,A,1\n"));

    [TestCase("CS", "customer-transformer", false)]
    [TestCase("od", "customer-transformer", false)]
    [TestCase("0", "transformer", false)]
    [TestCase("??", "transformer", true)]
    public void A_transformers_type_follows_its_owner(string owner, string type, bool isNoted)
    {
        var lines = File.ReadAllLines(Here["filing/UNTRMT.csv"]);
        File.WriteAllLines(Here["filing/UNTRMT.csv"], lines.Zip(["POS", owner, "PD", ""], (line, cell) => $"{line},{cell}"));

        Import().Expect(0);

        var transformers = Imported().Assets.Where(asset => asset.Id.StartsWith("transformer", StringComparison.Ordinal));
        Assert.That(transformers.Select(asset => asset.Type), Is.EqualTo(new[] { type, "transformer", "transformer" }));
        Assert.That(Notes().Contains("unknown-owner transformer-T1 1"), Is.EqualTo(isNoted));
    }

    [Test]
    public void Each_feeder_can_be_matched_to_its_record()
    {
        Here.Edit("filing/UCBT_tab.csv", "private7,T3,B,1,AT,0", "private7,T3,B,1,AT,0.082");

        var printed = Import("--match-feeders").Expect(0).Out;

        // A: 23 interruptions of 6 customers, against 0.065 × 15.5 + 0.015 × 5. B: half of 0.065 × 0.4 + 0.015.
        var network = Imported();
        var baseRates = network.Sections.Where(section => section.BaseFailureRate > 0).Select(section => (section.Name, section.BaseFailureRate));
        Assert.That(baseRates, Is.EqualTo(new[] { ("feeder-A", (23 - 1.0825) / 6) }).Within(1e-12));
        var ownRates = network.Assets.Where(asset => asset.FailureRate is not null).Select(asset => (asset.Id, asset.FailureRate.Value));
        Assert.That(ownRates, Is.EqualTo(new[] { ("line-feeder-B", 0.0325), ("transformer-T3", 0.0075) }).Within(1e-12));
        Assert.That(FecOf(network), Is.EqualTo(2.3082).Within(1e-12));
        Assert.That(printed, Does.Contain("B (Rural): 4 customers; recorded 0.020500, model 0.041000"));
        Assert.That(Here.Read("out/out.yaml"), Does.Contain("Each feeder is matched"));
    }

    [Test]
    public void A_feeder_with_no_record_keeps_the_example_rates()
    {
        Here.Edit("filing/UCBT_tab.csv", $"B,1,AT,{Year}", "B,1,AT,,,,,,,,,,,,");

        Assert.That(Import("--match-feeders").Expect(0).Out, Does.Contain("no recorded FEC"));
        Assert.That(FecOf(Imported()), Is.EqualTo((23 + (4 * 0.041)) / 10).Within(1e-12));
    }

    [Test]
    public void Only_one_match_can_be_asked_for() =>
        Assert.That(Import("--match-feeders", "--match-recorded").Expect(2).Error, Does.Contain("Choose one"));

    [Test]
    public void A_fuse_that_a_loop_bypasses_protects_nothing()
    {
        Append("SSDMT", "s9,P3,P4,a4,a6,100,A,1");

        Import().Expect(0);

        Assert.That(Notes(), Does.Contain("loop fuse-F1 1"));
        Assert.That(Imported().Assets.Single(asset => asset.Id == "line-breaker-D1").Quantity, Is.EqualTo(3.6));
    }

    [Test]
    public void A_row_filed_under_the_wrong_feeder_cuts_nothing_off()
    {
        Here.Edit("filing/SSDMT.csv", "1000,A", "1000,B");

        Import().Expect(0);

        Assert.That(FecOf(Imported()), Is.EqualTo(0.12465).Within(1e-12));
    }

    [Test]
    public void Feeders_may_start_at_one_busbar() => ImportsTheSameAfter(() =>
    {
        Here.Edit("filing/CTMT.csv", "b0", "a0");
        Here.Edit("filing/SSDMT.csv", "b0", "a0");
    });

    [Test]
    public void The_trace_goes_on_behind_a_step_down_transformer()
    {
        Here.Edit("filing/UNSEMT.csv", "F1,a5,a2,AT,22,F,A,1\n", "");
        Append("UNTRMT", "M1,a2,a5,AT,54,A,1");

        Import().Expect(0);

        var behind = Imported().Sections.Single(section => section.Name == "transformer-T1");
        Assert.That(behind.Parent, Is.EqualTo("transformer-M1"));
    }

    [Test]
    public void The_order_of_rows_and_of_nodes_changes_nothing([Range(1, 8)] int seed)
    {
        Append("SSDMT", "s6,P3,P4,a4,a6,100,A,1\ns7,P8,P4,a6,a9,10,A,1\ns7,P8,P4,a6,x,20,B,1\ns8,P1,P8,b1,a3,5,B,1");
        Append("UNSEMT", "F2,a3,y,AT,22,F,A,1\nF3,a3,y,AT,22,F,A,1");
        Append("UNTRMT", "T1,y,t9,AT,38,A,1\nt1,x,t8,AT,38,A,1");

        ImportsTheSameAfter(() => ShuffleAndReverse(seed));
    }

    [Test]
    public void A_larger_filing_has_the_parts_that_it_was_made_with()
    {
        SyntheticFiling.Write(Here["large"], spans: 5000, customers: 3000);

        var outcome = ImportFrom("large", "out").Expect(0);

        // Three feeders, each with a head, a breaker and a recloser; 500 fuses; 1,000 transformers.
        Assert.That(Imported().Sections, Has.Count.EqualTo(9 + 500 + 1000));
        Assert.That(outcome.Out, Does.Contain("3,000 active").And.Contain("5,000 poles"));
        Assert.That(outcome.Out, Does.Contain("Recorded FEC: 3.000000"));
    }
}
