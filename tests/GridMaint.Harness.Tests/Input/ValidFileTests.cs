using System.Text.Json;
using CsCheck;
using GridMaint.Files;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>No guess refuses a valid file, or changes a number without a warning.</summary>
public class ValidFileTests : ReadingTests
{
    private static readonly string[] UnrelatedHeadings =
    [
        "code", "feeder", "código", "nome", "year", "ano", "kva", "rate (kVA)", "taxa (R$/kWh)", "lambda (nm)", "failure_date",
        "custo", "custo de compra", "fator", "zona", "total", "quantity", "notes", "obs", "",
    ];

    private static readonly string[] UnrelatedCells =
    [
        "", "-", "0", "01", "007", "4471", "2019", "75", "112.5", "1.200", "1,5", "5E-02", "-3", "R$ 900", "12%", "km", "B1",
        "trunk", "line", "Total", "12\" pipe", "outages in:\n2018, 2019, 2021, 2022", "a;b;c;d\ne;f;g;h", "x,trunk,line,1\ny,north,line,2\r\n",
    ];

    private static readonly string[] AwkwardNames =
        ["-", "n/a", "null", "none", "Total", "soma", "0", "007", "7", "1.200", "a,b", "a;b", "\"q\"", "'x", "=1", "#", "%", "ano", "id", "seção"];

    private static readonly double[] AwkwardNumbers = [0, 1, 7, 1.2, 1.234, 12.345, 0.001, 1e-7, 99.999, 1.0 / 3];

    // The figures are those of the same data written plainly, by hand or by a separate program.
    [TestCase("extra-rate-column/net-kva-heading", 2, "fec", 0.0807, "The column 'rate (kVA)' is not read")]
    [TestCase("extra-rate-column/net-two-years", 2, "fec", 0.0807, "'failure_rate (2020)' is not read. If it holds the failure_rate")]
    [TestCase("extra-rate-column/net", 2, "fec", 53.6414, "The column 'rate' is taken as the failure_rate")]
    [TestCase("custo-synonym/net", 2, "cost", 0.47223, "The column 'custo' is not read")]
    [TestCase("own-rate-per-year/net", 2, "fec", 0.5607, "is in '1/year', but is taken as per 'km'")]
    [TestCase("spill-false-refusal/net", 2, "cost", 0.47223, "'feeder' is not read")]
    [TestCase("spill-false-refusal/net-note", 2, "cost", 0.47223, "'notes' is not read")]
    [TestCase("multiline-note/net", 2, "cost", 0.47223, "'notes' is not read")]
    [TestCase("real-section-as-sum/net", 2, "fec", 0.05125, "The row 'C' has no equipment and may be a sum")]
    [TestCase("strict-xlsx/strict.xlsx", 5, "cost", 29.66798, "")]
    [TestCase("valid-xlsx-called-damaged/hiddencol.xlsx", 5, "cost", 29.66798, "")]
    [TestCase("valid-xlsx-called-damaged/vba_sheet.xlsx", 5, "cost", 29.66798, "")]
    [TestCase("formula-saved-as-zero/after.xlsx", 5, "cost", 6.73, "row 2: warning: The corrective_cost '0' is a formula saved as 0")]
    [TestCase("zero-padded-ids/zeros.xlsx", 5, "cost", 29.66798, "The section '0001' is taken as '1'")]
    public void A_doubtful_network_is_read(string network, int horizon, string figure, double value, string warning)
    {
        var outcome = Here.Cli("evaluate", Fixture(network), "--horizon", $"{horizon}", "--interest-rate", "10%", "--json").Expect(0);

        var answer = JsonDocument.Parse(outcome.Out).RootElement;
        var found = figure == "cost" ? answer.GetProperty("cost") : answer.GetProperty("fec")[0];
        Assert.That(found.GetDouble(), Is.EqualTo(value).Within(0.03).Percent);
        Assert.That(outcome.Error, warning == "" ? Is.Empty : Does.Contain(warning));
    }

    [Test]
    public void Dollars_per_mile_are_not_millions()
    {
        string[] terms = ["--fec-limit", "0.25", "--horizon", "2", "--interest-rate", "10%", "--json"];

        var outcome = Here.Cli(["solve", Fixture("dollars-per-mile/net"), .. terms]).Expect(0);

        Assert.That(JsonDocument.Parse(outcome.Out).RootElement.GetProperty("cost").GetDouble(), Is.EqualTo(5.30878).Within(1e-5));
    }

    [Test]
    public void A_workbook_that_was_never_calculated_is_to_be_recalculated() =>
        IsRefused("sheet 'types', row 2", "Recalculate the workbook", Fixture("formula-saved-as-zero/before.xlsx"));

    [TestCase("bps", "{ solver: bps-plain, annealing_steps: [50,100] }", 4, 2, "")]
    [TestCase("bps", "{ solver: bps-plain, search_steps: [0,5] }", 4, 2, "Write 0.5 for one number")]
    [TestCase("[0.30, 0.40]", "{ by_year: [3,2,2] }", 3, 1, "")]
    [TestCase("[0.30, 0.40]", "[0,40]", 3, 2, "study.yaml:7: warning: YAML reads '0,40' here as two values, 0 and 40. Write 0.40")]
    [TestCase("[0.30, 0.40]", "[1,82]", 3, 2, "Write 1.82 for one number")]
    public void A_list_needs_no_spaces(string clean, string written, int solvers, int scenarios, string warning)
    {
        Here.Edit("study.yaml", clean, written);

        var manifest = Workspace.ReadManifest(Here["study.yaml"]);

        Assert.That((manifest.Solvers.Count, manifest.Scenarios.Count), Is.EqualTo((solvers, scenarios)));
        var warnings = Here.Cli("validate", Here["study.yaml"]).Expect(0).Error;
        Assert.That(warnings, warning == "" ? Does.Not.Contain("YAML") : Does.Contain(warning));
    }

    [Test]
    public void Unrelated_columns_never_change_the_cost([Values(',', ';')] char separator, [Values] bool hasOwnRates)
    {
        if (!hasOwnRates)
            File.WriteAllLines(Here["net/equipment.csv"], Lines("equipment.csv").Select(line => line[..line.LastIndexOf(',')]));
        var clean = Workspace.NetworkFiles.ToDictionary(file => file, Lines);
        var cost = Cost();
        var columns = Gen.Select(
            Gen.OneOf(Workspace.NetworkFiles), Gen.Int[0, 4], Gen.OneOf(UnrelatedHeadings), Gen.OneOf(UnrelatedCells).Array[1, 3]);

        columns.Array[1, 8].Holds(100, added =>
        {
            foreach (var (file, lines) in clean)
            {
                var rows = Array.ConvertAll(lines, line => line.Split(',').ToList());
                foreach (var (_, place, heading, cells) in added.Where(column => column.Item1 == file).DistinctBy(column => column.Item3))
                {
                    for (var row = 0; row < rows.Length; row++)
                        rows[row].Insert(Math.Min(place, rows[row].Count), Quoted(row == 0 ? heading : cells[row % cells.Length]));
                }

                File.WriteAllLines(Here[$"net/{file}"], rows.Select(row => string.Join(separator, row)));
            }

            Assert.That(Cost(), Is.EqualTo(cost));
        });
    }

    [Test]
    public void A_network_that_we_write_reads_back_the_same()
    {
        var names = Gen.OneOf(Gen.OneOf(AwkwardNames).Array[3], Gen.OneOf(AwkwardNames[..3]).Array[3]);
        var numbers = Gen.OneOf(AwkwardNumbers).Array[5];

        Gen.Select(names, numbers, Gen.Bool).Holds(150, drawn =>
        {
            var (name, number, hasUnit) = drawn;
            MaintenanceAction[] actions = [new("none", 0, number[0]), new($"{name[0]}!", number[1], number[2])];
            var type = new EquipmentType(name[0], number[3], number[4], actions) { Per = hasUnit ? "km" : null };
            Section[] sections = [new(name[1], null, 100, number[0]), new("x", name[1], 100, 0), new("total geral", "x", 150, number[0])];
            Asset[] assets = [new(name[2], name[1], name[0], null), new("y", "x", name[0], number[1]) { Quantity = hasUnit ? number[2] : 1 }];
            var network = new Network([type], sections, assets);
            foreach (var table in NetworkCsv.TablesOf(network))
            {
                using var stream = File.Create(Here[$"net/{table.FileName}"]);
                CsvFile.WriteVerbatim(stream, table.Header, table.Rows);
            }

            var read = Read();

            Assert.That(read.Types.Single() with { Actions = type.Actions }, Is.EqualTo(type));
            Assert.That(read.Types[0].Actions, Is.EqualTo(actions));
            Assert.That(read.Sections, Is.EqualTo(sections));
            Assert.That(read.Assets, Is.EqualTo(assets));
        });
    }

    private static string Fixture(string path) => Workspace.Bundled($"Fixtures/doubts/{path}");

    private static string Quoted(string cell) => cell.AsSpan().ContainsAny(",;\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

    private string[] Lines(string file) => File.ReadAllLines(Here[$"net/{file}"]);

    private string Cost() => JsonDocument
        .Parse(Here.Cli("evaluate", Here["net"], "--horizon", "2", "--interest-rate", "10%", "--json").Expect(0).Out)
        .RootElement.GetProperty("cost").GetRawText();
}
