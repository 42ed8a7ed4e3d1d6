using GridMaint.Experiments;
using GridMaint.Solvers;

namespace GridMaint.Tests.Reporting;

public class WorstServedTests
{
    [Test]
    public void A_customer_has_the_failures_of_its_own_section_and_all_upstream()
    {
        var line = new EquipmentType("line", 1, 0.1, [new("none", 0, 2), new("service", 1, 0.5)]) { Per = "km" };
        var fuse = new EquipmentType("fuse", 1, 0.3, [new("none", 0, 1)]);
        Section[] sections =
            [new("far", "near", 1, 0), new("empty", "near", 0, 9), new("near", "head", 5, 0), new("head", null, 0, 0.01), new("other", null, 9, 0)];
        Asset[] assets =
            [new("a", "head", "line"), new("b", "far", "line", 0.2) { Quantity = 2 }, new("c", "other", "fuse") { Quantity = 7 }, new("d", "other", "fuse")];
        var plan = new Plan(4, 3) { [1, 2] = 1, [1, 3] = 1, [0, 2] = 1, [0, 3] = 1 };

        var worst = WorstServed.FecByYear(new Network([line, fuse], sections, assets), plan);

        // "far" has 0.01 + 0.1 + 0.4 today; its assets' rates double, then halve twice. "other" stays at 0.6.
        Assert.That(worst, Is.EqualTo(new[] { 0.6, 1.01, 0.6, 0.6 }).Within(1e-12));
    }
}
