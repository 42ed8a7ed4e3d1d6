using System.Text;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>What is wrong or ambiguous gets its file, line, cause and remedy, and nothing is written.</summary>
public class RefusalTests : InWorkspace
{
    [TestCase("[0.30, 0.40]", "{ from: 0,3, to: 1, step: 1 }", 7, "Write 0.3 for one number")]
    [TestCase("[0.30, 0.40]", "{ from: 1, to: 2, step: 0 }", 7, "Make step more than 0")]
    [TestCase("[0.30, 0.40]", "[]", 7, "Give at least one")]
    [TestCase("[0.30, 0.40]", "-1", 7, "outside its limits")]
    [TestCase("[0.30, 0.40]", ".nan", 7, "not a finite number")]
    [TestCase("10%", "10", 8, "Write 10% if you mean percent")]
    [TestCase("horizon: 3", "horizon: 2.5", 6, "whole number")]
    [TestCase("horizon", "horizont", 6, "Did you mean 'horizon'?")]
    [TestCase("    horizon: 3\n", "", 5, "'horizon' is missing")]
    [TestCase("    horizon", "\thorizon", 6, "Indent with spaces")]
    [TestCase("    horizon", "  \t\n    horizon", 6, "holds a tab")]
    [TestCase("    interest_rate", "\t# yearly\n    interest_rate", 8, "Indent with spaces")]
    [TestCase("runs: 3", "caveat: |\n  a\n  \tb\n\truns: 3", 5, "Indent with spaces")]
    [TestCase("runs: 3", "caveat: |\n  a\n  \tb\nruns: [3", 5, "not valid YAML")]
    [TestCase("bps", "bsp", 3, "Did you mean 'bps'?")]
    [TestCase("bps", "{ solver: bps, coolingrate: 0.9 }", 3, "Did you mean 'cooling_rate'?")]
    [TestCase("bps", "{ solver: bps, cooling_rate: 1.5 }", 3, "at most 1")]
    [TestCase("bps", "{ solver: bps, label: AGH }", 3, "Two solvers have the label")]
    [TestCase("runs: 3", "runs: 3\nruns: 4", 3, "already on line 2")]
    [TestCase("runs: 3", "runs: 3\nseeds: [1, 2]", 3, "2 seeds, but runs is 3")]
    [TestCase("runs: 3", "seeds: [1, 1]", 2, "A seed is repeated")]
    [TestCase("version: 1", "version: 2\nfuture: 1", 1, "Update GridMaint")]
    [TestCase("version: 1", "name: ../escape", 1, "cannot be a folder inside")]
    [TestCase("version: 1", "name: ..", 1, "cannot be a folder inside")]
    [TestCase("version: 1", @"name: C:\x", 1, "cannot be a folder inside")]
    [TestCase("version: 1", "published: gone.csv", 1, "There is no file")]
    [TestCase("version: 1", "claims: { text: x, better: agh, than: bps, where: { horizon: 9 } }", 1, "No scenario")]
    [TestCase("network: net", "network: gone", 5, "There is no network folder")]
    [TestCase("network: net", "network: [net, other/net]", 5, "Two different networks have the name")]
    [TestCase("horizon: 3", "horizon: 101", 6, "Use 1 to 100")]
    [TestCase("runs: 3", "runs: 1000000", 5, "over the limit")]
    [TestCase("[0.30, 0.40]", "{ from: 0, to: 1000000, step: 0.000001 }", 7, "Use a larger step")]
    public void In_a_manifest(string clean, string written, int line, string message)
    {
        Here.AddNetwork("other/net");
        Here.Edit("other/net/types.csv", "0.06", "0.07");
        Here.Edit("study.yaml", clean, written);

        IsRefused($"study.yaml:{line}", message);
    }

    [TestCase("sections", "trunk,,", "trunk,farms,", 2, "cycle")]
    [TestCase("sections", "farms,south", "farms,suoth", 5, "Did you mean 'south'?")]
    [TestCase("sections", "40,0.02\n", "40,0.02\nNORTH,trunk,1,0\n", 6, "already on line 3")]
    [TestCase("sections", "300", "1.200", 3, "Write 1200 if you mean thousands")]
    [TestCase("sections", "300", "2.5", 3, "not a whole number")]
    [TestCase("sections", "300", "-300", 3, "is negative")]
    [TestCase("sections", "customers", "clients", 1, "'customers' is missing")]
    [TestCase("sections", "0.01", "0,01", 2, "has 5 cells and the header 4")]
    [TestCase("actions", "1.4", "1,4", 2, "has 5 cells and the header 4")]
    [TestCase("types", "0.06", "NaN", 2, "not a finite number")]
    [TestCase("types", "0.06", "Infinity", 2, "not a finite number")]
    [TestCase("types", "0.06", "1e999", 2, "not a finite number")]
    [TestCase("types", "0.06", "0,06", 2, "has 4 cells and the header 3")]
    [TestCase("types", "0.06", "", 2, "is empty")]
    [TestCase("types", "0.015\n", "0.015\npole,1,1\n", 5, "no action called 'none'")]
    [TestCase("actions", "line,pruning", "line,Inspection", 4, "already has the action")]
    [TestCase("actions", "line,pruning", "lime,pruning", 4, "Did you mean 'line'?")]
    [TestCase("equipment", "trunk-line-2", "trunk-line-1", 4, "already on line 3")]
    [TestCase("equipment", "north,line", "west,line", 5, "not in the sections file")]
    [TestCase("equipment", "north,line", "north,pole", 5, "not in the types file")]
    [TestCase("equipment", "north-line", "\"north-line", 5, "never closed")]
    [TestCase("equipment", "failure_rate", "failure_rate,failure_rate", 1, "appears 2 times")]
    [TestCase("types", "failure_rate", "failure_rte", 1, "misspelling")]
    public void In_a_network(string file, string clean, string written, int line, string message)
    {
        Here.Edit($"net/{file}.csv", clean, written);

        IsRefused($"{file}.csv:{line}", message);
    }

    [Test]
    public void A_network_without_customers()
    {
        const string Rows = "trunk,,0,0\nnorth,,0,0\nsouth,,0,0\nfarms,,0,0\n";
        Here.Write("net/sections.csv", $"section,parent,customers,base_failure_rate\n{Rows}");

        IsRefused("sections.csv:1", "no customers");
    }

    [Test]
    public void A_file_in_two_encodings()
    {
        File.AppendAllText(Here["net/equipment.csv"], "seção,north,line,\n");
        File.AppendAllText(Here["net/equipment.csv"], "poço,north,line,\n", Encoding.Latin1);

        IsRefused("equipment.csv:13", "another encoding");
    }

    [Test]
    public void A_workbook_renamed_to_csv()
    {
        Here.Write("net/types.csv", "PK\u0003\u0004\u0014\0\0\0");

        IsRefused("types.csv:1", "not plain text");
    }

    [Test]
    public void A_file_past_the_size_limit()
    {
        using (var file = File.OpenWrite(Here["net/equipment.csv"]))
            file.SetLength(257 << 20);

        IsRefused("equipment.csv", "limit of 256 MB");
    }

    [Test]
    public void Nesting_that_would_overflow_the_stack()
    {
        Here.Write("study.yaml", "runs: " + new string('[', 100_000));

        IsRefused("study.yaml:1", "deeper than the limit");
    }

    [Test]
    public void Aliases_that_would_expand_to_billions()
    {
        static string TenOf(int level) => string.Join(", ", Enumerable.Repeat($"*a{level}", 10));
        var levels = Enumerable.Range(1, 12).Select(level => $"x-{level}: &a{level} [{TenOf(level - 1)}]");
        File.WriteAllLines(Here["study.yaml"], levels.Prepend("x-0: &a0 1"));

        IsRefused("study.yaml:7", "aliases expanded");
    }

    [Test]
    public void Validate_lists_all_problems_of_all_files_at_once()
    {
        Here.Study = Here.Study with { Solvers = "[agh, bsp, exact]", InterestRate = "10" };
        Here.Edit("net/types.csv", "0.06", "-1");
        Here.Edit("net/equipment.csv", "north,line", "west,line");

        var errors = Here.Cli("validate", Here["study.yaml"]).Expect(2).Error.Trim().Split('\n');

        string[] places = ["study.yaml:3", "study.yaml:8", "types.csv:2", "equipment.csv:5"];
        Assert.That(errors.Select(line => Path.GetFileName(line.Split(": error")[0])), Is.EquivalentTo(places));
    }

    private void IsRefused(string place, string message)
    {
        var errors = Here.Run().Expect(2).Error.Trim().Split('\n');
        Assert.That(errors, Has.One.Items.And.All.Contain($"{place}: error: ").And.All.Contain(message));
        Assert.That(Here["results"], Does.Not.Exist);
    }
}
