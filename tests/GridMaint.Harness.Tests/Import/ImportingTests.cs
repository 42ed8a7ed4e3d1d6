using GridMaint.Input;
using GridMaint.Input.Networks;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Import;

/// <summary>
/// Gives each test the filing of Fixtures/filing, which is small enough to trace by hand:
/// <code>
/// A: breaker D1 - 1000 m - knife K1 - 500 m (1 customer) - regulator R1 - recloser C1 - 250 m - T2 (2 customers)
///                        \ fuse F1 - 2000 m - T1 (3 customers)                                | open switch O1
/// B: 400 m - T3 (4 customers) ----------------------------------------------------------------+
/// </code>
/// </summary>
public abstract class ImportingTests : InWorkspace
{
    [SetUp]
    public void LayTheFiling() => Lay(Workspace.Bundled("Fixtures/filing"));

    private protected string[] Layers => Directory.GetFiles(Here["filing"]);

    private protected static double FecOf(Network network)
    {
        var problem = new Problem(network, horizon: 1, fecLimit: 0, interestRate: 0);
        return problem.Evaluate(new Plan(network.Assets.Count, 1)).Fec[0];
    }

    private protected void Lay(string folder)
    {
        foreach (var file in Directory.GetFiles(folder))
            Here.Write($"filing/{Path.GetFileName(file)}", File.ReadAllText(file));
    }

    private protected void Append(string layer, string rows) =>
        File.AppendAllText(Here[$"filing/{layer}.csv"], $"{rows}\n");

    private protected Outcome Import(params string[] flags) => ImportFrom("filing", "out", flags);

    private protected Outcome ImportFrom(string source, string target, params string[] flags) =>
        Here.Cli(["import", "bdgd", Here[source], Here[target], .. flags]);

    /// <summary>What the import writes must read back with no warning.</summary>
    private protected Network Imported() => NetworkReader.Read(Here["out"], new ProblemList(Assert.Fail, Assert.Fail)).Network;

    private protected List<string> Notes()
    {
        var rows = Workspace.ReadCsv(Here["out/import-notes.csv"]);
        return rows.ConvertAll(row => $"{row["kind"]} {row["subject"]} {row["count"]}");
    }

    private protected List<string> Written(string folder) =>
        [.. Directory.GetFiles(Here[folder], "*.csv").Order(StringComparer.Ordinal).Select(File.ReadAllText)];

    private protected void ImportsTheSameAfter(Action change, string source = "filing")
    {
        ImportFrom("filing", "before").Expect(0);

        change();

        ImportFrom(source, "after").Expect(0);
        Assert.That(Written("after"), Has.Count.EqualTo(5).And.EqualTo(Written("before")));
    }

    private protected void ShuffleAndReverse(int seed)
    {
        var random = new Random(seed);
        foreach (var layer in Layers)
        {
            var lines = File.ReadAllLines(layer);
            random.Shuffle(lines.AsSpan(1));
            var header = lines[0].Split(',');
            var first = Array.IndexOf(header, "PAC_1");
            for (var row = 1; first >= 0 && row < lines.Length; row++)
            {
                var cells = lines[row].Split(',');
                random.Shuffle(cells.AsSpan(first, 2));
                lines[row] = string.Join(',', cells);
            }

            File.WriteAllLines(layer, lines);
        }
    }
}
