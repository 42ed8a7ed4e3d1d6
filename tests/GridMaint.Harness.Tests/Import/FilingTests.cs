using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using GridMaint.Input;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Import;

/// <summary>The forms in which a filing comes, and what the import writes.</summary>
public class FilingTests : ImportingTests
{
    private const string Zipped = "São João.gdb.zip";

    private static readonly Dictionary<string, Func<string, string>> Habits = new()
    {
        ["semicolons and decimal commas"] = line => line.Replace(',', ';').Replace('.', ','),
        ["tabs"] = line => line.Replace(',', '\t'),
        ["quoted cells"] = line => $"\"{line.Replace(",", "\",\"")}\"",
        ["stray spaces"] = line => line.Replace(",", " , "),
        ["a geometry column"] = line => $"\"LINESTRING (1 2,3 4)\",{line}",
        ["headers in lower case"] = line => line.Contains("COD_ID") ? line.ToLowerInvariant() : line,
    };

    private static IEnumerable<string> HabitNames => Habits.Keys;

    [Test]
    public void A_geodatabase_imports_like_its_layers([Values("made.gdb", Zipped)] string source) =>
        ImportsTheSameAfter(MakeGeodatabase, source);

    [Test]
    public void A_geodatabase_is_found_under_any_name_and_nesting()
    {
        MakeGeodatabase();
        Directory.CreateDirectory(Here["download/2024"]);
        Directory.Move(Here["made.gdb"], Here["download/2024/São João"]);
        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(850);
        ZipFile.CreateFromDirectory(Here["download"], Here["from Windows"], default, includeBaseDirectory: true, codePage);
        ZipFile.CreateFromDirectory(Here["download/2024/São João"], Here["flat.zip"]);
        ImportFrom("filing", "before").Expect(0);

        foreach (var (index, source) in new[] { "download", "from Windows", "flat.zip" }.Index())
        {
            ImportFrom(source, $"after{index}").Expect(0);
            Assert.That(Written($"after{index}"), Is.EqualTo(Written("before")), source);
        }
    }

    [Test]
    public void A_zip_file_inside_something_else_is_named()
    {
        Here.Write("download/made.gdb.zip", "");
        ZipFile.CreateFromDirectory(Here["download"], Here["outer.zip"]);

        Assert.That(ImportFrom("outer.zip", "out").Expect(2).Error, Does.Contain("another zip file, 'made.gdb.zip'"));
        Assert.That(ImportFrom("download", "out").Expect(2).Error, Does.Contain($"Name that: {Here["download/made.gdb.zip"]}"));
    }

    [Test]
    public void A_damaged_geodatabase_is_refused()
    {
        MakeGeodatabase();
        File.WriteAllBytes(Here["half.gdb.zip"], File.ReadAllBytes(Here[Zipped])[..1000]);
        Here.Write("made.gdb/a00000001.gdbtable", "damaged");

        Assert.That(ImportFrom("half.gdb.zip", "out").Expect(2).Error, Does.Contain("not a whole zip file"));
        Assert.That(ImportFrom("made.gdb", "out").Expect(2).Error, Does.Contain("ogr2ogr could not read it"));
    }

    [Test]
    public void Without_GDAL_it_says_how_to_get_it()
    {
        Here.Write("made.gdb/a00000001.gdbtable", "");
        string[] words = [Workspace.Bundled("gridmaint.dll"), "import", "bdgd", "made.gdb", "out"];
        var start = new ProcessStartInfo("dotnet", words)
        {
            WorkingDirectory = Here.Root,
            Environment = { ["PATH"] = Here.Root },
        };

        Assert.That(new Child(start).Finish().Expect(2).Error, Does.Contain("needs ogr2ogr").And.Contain("gdal-bin"));
    }

    [TestCaseSource(nameof(HabitNames))]
    public void Layers_read_the_same_with(string habit) => ImportsTheSameAfter(() =>
    {
        foreach (var layer in Layers)
            File.WriteAllLines(layer, File.ReadAllLines(layer).Select(Habits[habit]));
    });

    [Test]
    public void Layers_read_the_same_in([Values("Windows-1252", "UTF-16", "UTF-8")] string name)
    {
        Here.Edit("filing/UNSEMT.csv", "F1", "Conceição");
        var encoding = name == "Windows-1252" ? TextFile.Windows1252 : Encoding.GetEncoding(name);
        void SaveAgain(string layer) => File.WriteAllText(layer, File.ReadAllText(layer), encoding);

        ImportsTheSameAfter(() => Array.ForEach(Layers, SaveAgain));
    }

    [Test]
    public void Older_names_are_known() => ImportsTheSameAfter(() =>
    {
        Here.Edit("filing/UCBT_tab.csv", "UNI_TR_MT", "UNI_TR_D");
        Here.Edit("filing/CTMT.csv", "NOME,PAC_INI", "NOM,PAC");
        File.Move(Here["filing/UNTRMT.csv"], Here["filing/untrd.csv"]);
        File.Move(Here["filing/UCBT_tab.csv"], Here["filing/Filing 2019 - UCBT.csv"]);
    });

    [Test]
    public void A_missing_optional_layer_is_named([Values("UNREMT", "UCMT_tab", "PONNOT", "CONJ")] string layer)
    {
        File.Delete(Here[$"filing/{layer}.csv"]);

        Assert.That(Import().Expect(0).Error, Does.Contain($"warning: There is no layer {layer}"));
    }

    [Test]
    public void A_missing_needed_layer_is_refused([Values("CTMT", "SSDMT", "UNTRMT", "UCBT_tab")] string layer)
    {
        File.Delete(Here[$"filing/{layer}.csv"]);

        Assert.That(Import().Expect(2).Error, Does.Contain($"These layers are missing: {layer}"));
    }

    [TestCase("SSDMT", "COMP", "LENGTH", "SSDMT.csv:1: error: The column COMP is missing")]
    [TestCase("CTMT", "0\n", "\n", "No equipment with active customers can be traced")]
    public void A_broken_layer_is_refused(string layer, string clean, string written, string message)
    {
        Here.Edit($"filing/{layer}.csv", clean, written);

        Assert.That(Import().Expect(2).Error, Does.Contain(message));
        Assert.That(Here["out"], Does.Not.Exist);
    }

    // Whole, the filing has 10 customers, 4.15 km and a recorded FEC of 2.3.
    [TestCase("SSDMT", "250.0", "250,0", "bad-row SSDMT.csv line 5 1", 8, 3.9, 2.3)]
    [TestCase("SSDMT", "2000", "-2", "bad-length span-s3 1", 10, 2.15, 2.3)]
    [TestCase("SSDMT", "2000", "\"2,000\"", "other-mark span-s3 1", 10, 2.152, 2.3)]
    [TestCase("UCBT_tab", "private2", "\"private2", "bad-row UCBT_tab.csv line 3 1", 9, 4.15, 20.0 / 9)]
    [TestCase("UCBT_tab", "private1,T1,A,1,AT,1,0", "private1,T1,A,1,AT,1,-1", "bad-record  1", 10, 4.15, 20.0 / 9)]
    [TestCase("UCMT_tab", "AT,12", "AT,x", "bad-record  1", 10, 4.15, 11.0 / 9)]
    public void A_bad_cell_costs_at_most_its_row(
        string layer, string clean, string written, string note, int customers, double kilometres, double recorded)
    {
        Here.Edit($"filing/{layer}.csv", clean, written);

        var outcome = Import().Expect(0);

        Assert.That(Notes(), Does.Contain(note));
        Assert.That(Imported().Sections.Sum(section => section.Customers), Is.EqualTo(customers));
        Assert.That(Imported().Assets.Where(asset => asset.Type == "line").Sum(asset => asset.Quantity), Is.EqualTo(kilometres).Within(1e-12));
        Assert.That(outcome.Out, Does.Contain(FormattableString.Invariant($"Recorded FEC: {recorded:0.000000}")));
        Assert.That(outcome.Error, Does.Contain("warning"));
    }

    [Test]
    public void With_no_record_there_is_nothing_to_match()
    {
        Here.Edit("filing/UCBT_tab.csv", "FIC_", "DIC_");
        Here.Edit("filing/UCMT_tab.csv", "FIC_", "DIC_");

        Assert.That(Import("--match-feeders").Expect(2).Error, Does.Contain("records no interruptions"));
        Assert.That(Import("--match-recorded").Expect(2).Error, Does.Contain("records no interruptions"));
        Assert.That(Import().Expect(0).Out, Does.Contain("Recorded FEC: not in the filing"));
    }

    [Test]
    public void Any_id_makes_a_network_that_reads_back()
    {
        Append("UNSEMT", "\"=SUM(1,\"\"2\"\"): #x\",a3,x,AT,22,F,A,1\nf1,a3,y,AT,22,F,A,1\n\"a\tb\",a3,z,AT,22,F,A,1");

        Import().Expect(0);

        var fuses = Imported().Sections.Select(section => section.Name).Where(name => name.Contains("fuse-"));
        Assert.That(fuses.ToList(), Has.Count.EqualTo(4).And.Member("fuse-=SUM(1,\"2\"): #x"));
    }

    [Test]
    public void Nothing_of_any_one_customer_is_copied()
    {
        Append("UCMT_tab", "private12,private-node,A,1,AT,0,0,0,0,0,0,0,0,0,0,0,0");

        var outcome = Import().Expect(0);

        Assert.That(Written("out").Append(outcome.Out).Append(outcome.Error), Has.None.Contain("private"));
    }

    [Test]
    public void Nothing_is_overwritten([Values("equipment.csv", "out.yaml", "import-notes.csv")] string file)
    {
        Here.Write($"out/{file}", "mine");

        Assert.That(Import().Expect(2).Error, Does.Contain("already exists"));
        Assert.That(Directory.GetFiles(Here["out"]).Select(File.ReadAllText), Is.EqualTo(new[] { "mine" }));
    }

    [Test]
    public void The_manifest_runs_and_marks_the_catalogue_as_examples()
    {
        Assert.That(ImportFrom("filing", "it's #1").Expect(0).Out, Does.Contain("example values"));
        Here.Edit("it's #1/it's #1.yaml", "[table, tradeoff, plan]", "table\n  formats: svg");

        Here.Cli("run", Here["it's #1/it's #1.yaml"], "--out", Here.Root).Expect(0);

        Assert.That(Here.Read("results/it's #1/report.html"), Does.Contain("are example values"));
        var caveat = Workspace.ReadManifest(Here["it's #1/it's #1.yaml"]).Caveat;
        Assert.That(caveat.Text.Portuguese, Does.Contain("valores de exemplo"));
        Assert.That(Here.Read("plots/it's #1/table.svg"), Does.Contain("example"));
        Assert.That(Here.Rows("runs.csv", "it's #1").Select(run => run["cost"]), Is.Unique.And.Exactly(3).Not.Empty);
    }

    private void MakeGeodatabase()
    {
        var geodatabase = Here["made.gdb"];
        foreach (var layer in Layers)
        {
            // GDAL takes the columns' types from a .csvt file beside the layer.
            var types = File.ReadLines(layer).First().Split(',').Select(TypeInGeodatabase);
            File.WriteAllText($"{layer}t", string.Join(',', types));
        }

        Child.RunOrSkip("ogr2ogr", "-f", "OpenFileGDB", geodatabase, Here["filing"]).Expect(0);
        ZipFile.CreateFromDirectory(geodatabase, Here[Zipped], default, includeBaseDirectory: true);
    }

    private static string TypeInGeodatabase(string column) => column switch
    {
        "COMP" => "Real",
        "CONJ" => "Integer",
        _ => column.StartsWith("FIC", StringComparison.Ordinal) ? "Real" : "String",
    };
}
