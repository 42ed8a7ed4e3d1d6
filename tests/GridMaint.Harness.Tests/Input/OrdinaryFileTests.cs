using System.Text;
using System.Text.RegularExpressions;
using GridMaint.Input.Networks;
using GridMaint.Running;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>Files as people really save them must mean exactly what the clean ones mean.</summary>
public partial class OrdinaryFileTests : InWorkspace
{
    private static readonly Dictionary<string, Func<string, string>> CsvHabits = new()
    {
        ["semicolons and decimal commas"] = Brazilian,
        ["semicolons and decimal points"] = text => text.Replace(',', ';'),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["tabs and decimal commas"] = text => Brazilian(text).Replace(';', '\t'),
        ["a sep line"] = text => "sep=;\n" + Brazilian(text),
        ["CRLF"] = text => text.ReplaceLineEndings("\r\n"),
        ["CR"] = text => text.ReplaceLineEndings("\r"),
        ["no last line break"] = text => text.TrimEnd(),
        ["a title"] = text => "Alimentador 7, dados de 2024;;;\n\n" + Brazilian(text),
        ["empty rows"] = text => text.Replace("\n", "\n,,,\n\n", StringComparison.Ordinal),
        ["extra columns"] = text => Cells(text, (cells, row) => [row == 0 ? "notes" : "\"a, b\"", .. cells, ""]),
        ["reversed columns"] = text => Cells(text, (cells, _) => cells.Reverse()),
        ["quoted cells with decimal commas"] = text => Cells(text, (cells, _) => cells.Select(QuotedWithComma)),
        ["stray spaces"] = text => Cells(text, (cells, _) => cells.Select(cell => $" {cell}\u00A0")),
        ["headers as words"] = text => Cells(text, (cells, row) => row > 0 ? cells : cells.Select(AsWords)),
        ["exponents"] = text => Brazilian(text).Replace("0,015", "1,5E-02").Replace("0,35", "3,5e-1"),
    };

    private static readonly Dictionary<string, Encoding> Encodings = new()
    {
        ["UTF-8 with a mark"] = new UTF8Encoding(true),
        ["UTF-16"] = Encoding.Unicode,
        ["UTF-16 without a mark"] = new UnicodeEncoding(false, false),
        ["UTF-16 big-endian"] = Encoding.BigEndianUnicode,
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252),
    };

    private static IEnumerable<string> CsvHabitNames => CsvHabits.Keys;

    private static IEnumerable<string> EncodingNames => Encodings.Keys;

    [TestCaseSource(nameof(CsvHabitNames))]
    public void A_network_reads_the_same_with(string habit) => KeepsItsMeaning(() =>
    {
        foreach (var file in Workspace.NetworkFiles)
            Here.Write($"net/{file}", CsvHabits[habit](Here.Read($"net/{file}")));
    });

    [TestCaseSource(nameof(EncodingNames))]
    public void Accents_read_the_same_in(string encoding)
    {
        Here.Edit("net/sections.csv", "north", "São João – Conceição");
        Here.Edit("net/equipment.csv", "north", "São João – Conceição");
        Here.Study = Here.Study with { Solvers = "[{ solver: agh, label: genético }, bps, exact]" };

        KeepsItsMeaning(() =>
        {
            foreach (var file in new[] { "net/sections.csv", "net/equipment.csv", "study.yaml" })
                Here.Write(file, Here.Read(file), Encodings[encoding]);
        });
    }

    [Test]
    public void References_and_file_names_match_in_any_letter_case() => KeepsItsMeaning(() =>
    {
        Here.Edit("net/equipment.csv", ",south,line", ",SOUTH,Line");
        Here.Edit("net/sections.csv", "farms,south", "farms,South");
        Here.Edit("net/actions.csv", "line,none", "LINE,None");
        File.Move(Here["net/types.csv"], Here["net/Types .CSV"]);
    });

    [TestCase("10%", "10 %")]
    [TestCase("10%", "0,1")]
    [TestCase("10%", "'10,0%'")]
    [TestCase("[0.30, 0.40]", "['0,3', \"0,40\"]")]
    [TestCase("[0.30, 0.40]", "\n      - 0,30\n      - 0,40")]
    [TestCase("[0.30, 0.40]", "{ from: 0.3, to: 0.45, step: 0.1 }")]
    [TestCase("network: net", @"network: .\net\")]
    [TestCase("network: net", "network: \".\\net\"")]
    [TestCase("network: net", "network: { folder: net, types: 'net\\TYPES.csv' }")]
    [TestCase("horizon: 3", "Horizon: [3]")]
    [TestCase("bps", "{ solver: BPS, cooling_rate: '0,95' }")]
    [TestCase("grids:\n  - network: net", "x-base: &base { network: net, horizon: 9 }\ngrids:\n  - <<: *base")]
    [TestCase("\n", "\r\n")]
    public void A_manifest_reads_the_same_with(string clean, string written) =>
        KeepsItsMeaning(() => Here.Edit("study.yaml", clean, written));

    [TestCase("trunk;;1.200;0,01", 1200)]
    [TestCase("trunk;;1.200.000;0", 1_200_000)]
    public void A_thousands_mark_is_read_where_the_file_settles_it(string row, long customers)
    {
        const string OtherRows = "north;trunk;1;0\nsouth;trunk;1;0\nfarms;south;1;0\n";
        Here.Write("net/sections.csv", $"section;parent;customers;base_failure_rate\n{row}\n{OtherRows}");

        Assert.That(NetworkReader.Read(Here["net"]).Network.Sections[0].Customers, Is.EqualTo(customers));
    }

    [Test]
    public void A_chain_of_100000_sections_is_read_from_its_far_end()
    {
        const int Length = 100_000;
        var rows = Enumerable.Range(1, Length - 1).Select(n => $"s{n},s{n + 1},1,0").Append($"s{Length},,1,0");
        File.WriteAllLines(Here["net/sections.csv"], rows.Prepend("section,parent,customers,base_failure_rate"));
        Here.Write("net/equipment.csv", "id,section,type,failure_rate\nmiddle,s25000,line,2\n");

        Assert.That(Here.Cli("validate", Here["net"]).Expect(0).Out, Does.Contain("FEC 0.500000 in year 0"));
    }

    private static string Brazilian(string text) => DecimalPoint().Replace(text.Replace(',', ';'), ",");

    private static string Cells(string text, Func<string[], int, IEnumerable<string>> change)
    {
        var rows = text.TrimEnd().Split('\n').Select((line, row) => change(line.Split(','), row));
        return string.Concat(rows.Select(cells => string.Join(',', cells) + "\n"));
    }

    private static string QuotedWithComma(string cell) => $"\"{cell.Replace('.', ',')}\"";

    private static string AsWords(string heading) => heading.ToUpperInvariant().Replace('_', ' ');

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    // A run's key hashes the network's content, the scenario, the solver's parameters and the seed.
    private void KeepsItsMeaning(Action change)
    {
        List<string> Keys() => RunTask.AllOf(Workspace.ReadManifest(Here["study.yaml"])).ConvertAll(task => task.Key);
        var clean = Keys();

        change();

        Assert.That(Keys(), Is.EqualTo(clean));
    }
}
