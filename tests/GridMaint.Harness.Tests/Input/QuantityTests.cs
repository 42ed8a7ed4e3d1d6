using System.Text.Json;
using GridMaint.Input.Networks;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

public class QuantityTests : InWorkspace
{
    private const string Types =
        "type,corrective_cost,failure_rate,per\nline,2,0.1,km\nrecloser,1,0.5,\ntransformer,1,0,\n";

    [Test]
    public void A_quantity_multiplies_the_rate_and_the_action_cost()
    {
        Here.Write("net/types.csv", Types);
        Here.Write("net/equipment.csv", "id,section,type,quantity\na,trunk,line,2.5\nb,trunk,line,\n");
        Here.Write("plan.csv", "equipment,year,action\na,1,pruning\n");

        string[] terms = ["--horizon", "1", "--interest-rate", "0", "--json"];
        var outcome = Here.Cli(["evaluate", Here["net"], "--plan", Here["plan.csv"], .. terms]).Expect(0);

        var cost = JsonDocument.Parse(outcome.Out).RootElement.GetProperty("cost").GetDouble();
        Assert.That(cost, Is.EqualTo(2.5 * (1 + (0.1 * 0.9 * 2)) + (0.1 * 1.4 * 2)).Within(1e-12));
    }

    [Test]
    public void A_quantity_on_a_type_without_a_unit_is_named_in_a_warning()
    {
        Here.Write("net/types.csv", Types);
        Here.Write("net/equipment.csv", "id,section,type,quantity\na,trunk,line,2\nb,trunk,recloser,three\n");

        Assert.That(Here.Cli("validate", Here["net"]).Expect(0).Error, Does.Contain("equipment.csv:3: warning"));
    }

    [TestCase("types", "per")]
    [TestCase("types", "par")]
    [TestCase("equipment", "quantity")]
    [TestCase("equipment", "quality")]
    public void An_unrelated_column_keeps_the_stored_runs(string file, string column)
    {
        var clean = NetworkReader.Read(Here["net"]).ContentHash;
        var lines = Here.Read($"net/{file}.csv").TrimEnd().Split('\n');

        File.WriteAllLines(Here[$"net/{file}.csv"], [$"{lines[0]},{column}", .. lines[1..].Select(row => $"{row},x")]);

        Assert.That(NetworkReader.Read(Here["net"]).ContentHash, Is.EqualTo(clean));
    }
}
