using GridMaint.Solvers;

namespace GridMaint.Tests.Experiment;

public class NetworkHashTests
{
    // Worked out with Python's struct and hashlib. Stored runs are found by these hashes.
    [TestCase(null, ExpectedResult = "dacb3bb5b3579106790f8806b0af34ac16a661c7aa483d501e6fbceff26a2128")]
    [TestCase("km", ExpectedResult = "a1c6f0edfd49f9516f8d34c5cd461c0b39d316dcf42812d0f64e62d6292a24b1")]
    public string It_covers_every_name_and_number_and_the_quantities_that_count(string? linesUnit)
    {
        EquipmentType[] types =
        [
            new("line", 5, 1, [new("none", 0, 2), new("prune", 3, 0.5)]) { Per = linesUnit },
            new("pole", 7, 0.25, [new("none", 0, 1)]),
        ];
        Asset[] assets = [new("a", "trunk", "line") { Quantity = 4 }, new("b", "end", "pole", FailureRate: 2) { Quantity = 9 }];

        return new Network(types, [new("trunk", null, 3, 0.5), new("end", "trunk", 1, 0)], assets).Named().ContentHash;
    }
}
