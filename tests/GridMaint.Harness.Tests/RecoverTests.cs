using GridMaint.Recovery;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

public class RecoverTests : InWorkspace
{
    [Test]
    public void Case_I_is_unique_Case_II_only_as_its_enlargement_and_equation_7_as_printed_admits_none()
    {
        var lines = Here.Cli("recover").Expect(0).Out.Split('\n');

        // 30 assets of 8 kinds can be chosen in C(37, 7) ways.
        Assert.That(lines, Has.One.Contain("of 10,295,472 inventories, exactly 1 fits; the next best misses by 0.0016"));
        Assert.That(lines, Has.One.Contain("13 fit").And.One.Contain("that contain case-i's, exactly 1 fits"));
        Assert.That(lines, Has.One.StartWith("  the only inventory that fits,").And.One.StartWith("  the only inventory that fits and contains case-i's,"));
        Assert.That(
            lines.Last(line => line.Length > 0),
            Does.Contain("case-i's files hold the only inventory that fits.").And.Contain("case-ii's files hold the only inventory that fits and contains case-i's."));
        Assert.That(
            lines.Index().Where(line => line.Item.Contains("Eq. 7 as printed")).Select(line => lines[line.Index + 1]),
            Has.Exactly(2).Contain("none fits"));
    }

    [Test]
    public void A_network_whose_files_differ_from_the_recovered_inventory_fails()
    {
        foreach (var file in Workspace.NetworkFiles)
            Here.Write($"case-i/{file}", File.ReadAllText(Workspace.Bundled($"experiments/networks/case-i/{file}")));
        Here.Edit("case-i/equipment.csv", ",recloser", ",cable");
        Here.Write("study.yaml", $$"""
            solvers: exact
            published: '{{Workspace.Bundled("experiments/published/table2.csv")}}'
            grids: { network: case-i, horizon: [3, 5], fec_limit: [0.95, 1.82], interest_rate: [10%, 15%] }
            """);

        Assert.That(Here.Cli("recover", Here["study.yaml"]).Expect(1).Out, Does.Contain("1 recloser (the network's files have 0)"));
    }

    [Test]
    public void Pruning_loses_no_match_and_no_near_miss([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        var costs = Enumerable.Range(0, 3).Select(_ => new[] { random.NextDouble(), random.NextDouble() }).ToArray();
        double Cost(int a, int b, int row) => (a * costs[0][row]) + (b * costs[1][row]) + ((12 - a - b) * costs[2][row]);
        double[] printed = [Math.Floor(2 * Cost(3, 4, 0)) / 2, Math.Floor(2 * Cost(3, 4, 1)) / 2];
        var misses = (from a in Enumerable.Range(0, 13)
                      from b in Enumerable.Range(0, 13 - a)
                      select printed.Select((low, row) => Math.Max(low - Cost(a, b, row), Cost(a, b, row) - low - 0.5)).Max()).ToList();

        var result = InventorySearch.Run(costs, printed, lastDigit: 0.5, assets: 12, least: new int[3], CancellationToken.None);

        Assert.That(result.MatchCount, Is.EqualTo(misses.Count(miss => miss <= 0)));
        Assert.That(result.NearestMiss, Is.EqualTo(misses.Where(miss => miss > 0).Min()).Within(1e-12));
    }
}
