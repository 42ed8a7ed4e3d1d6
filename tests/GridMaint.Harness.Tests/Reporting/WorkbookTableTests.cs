using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>The manifest's keys for tables, and the workbooks.</summary>
public class WorkbookTableTests : InQuickWorkspace
{
    private const string Title = "=1+1 _x0041_ <b>";

    private static readonly XNamespace Excel = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [SetUp]
    public void AddAWeakSolverAndPublishedCosts()
    {
        Here.Solvers = [.. Here.Solvers, ScriptedSolver.Named("weak", ScriptedSolver.Wasteful)];
        Here.Study = Here.Study with { Solvers = "[agh, weak, exact]" };
        Here.Write("published.csv", "network,horizon,fec_limit,interest_rate,solver,best,mean\nnet,3,0.3,0.1,agh,2.1299,2.675\n");
        Here.AddKeys("published: published.csv", $"titles: {{ agh: '{Title}', net: '007' }}");
    }

    [Test]
    public void Decimals_round_the_costs_of_both_tables_and_the_caption_says_so()
    {
        Here.AddKeys("tables: { formats: md, decimals: 2 }");

        Here.Run().Expect(0);

        var optima = Here.Rows("table.csv").Select(row => Math.Round(Number(row["optimum"]), 2).ToString("0.00", CultureInfo.InvariantCulture));
        Assert.That(Here.Columns("table")["exact Optimum"], Is.EqualTo(optima));
        Assert.That(Here.Read("results/study/comparison.md"), Does.Contain("| 2.13 |").And.Contain("| 2.68 |").And.Contain("rounded to 2 decimals"));
        Assert.That(Here["results/study/table.tex"], Does.Not.Exist);
    }

    [Test]
    public void The_view_that_a_sheet_refers_to_exists_and_the_summary_has_numbers()
    {
        Here.AddKeys("tables: { formats: xlsx }");

        Here.Run().Expect(0);

        using var zip = ZipFile.OpenRead(Here["results/study/summary.xlsx"]);
        var parts = zip.Entries.Where(part => part.FullName.EndsWith(".xml", StringComparison.Ordinal)).Select(part => XElement.Load(part.Open())).ToList();
        Assert.That(parts.Descendants(Excel + "sheetView").Single().Attribute("workbookViewId").Value, Is.EqualTo("0"));
        Assert.That(parts.Descendants(Excel + "workbookView"), Has.Exactly(1).Items);
        var gap = Number(Here.Rows("summary.csv")[1]["mean_gap_percent"]);
        Assert.That(parts.Descendants(Excel + "v").Select(cell => Number(cell.Value)), Has.Some.EqualTo(gap).Within(0.0005));
        Assert.That(parts.Descendants(Excel + "t").Select(cell => cell.Value), Has.Some.StartsWith("Gaps are measured from"));
    }

    [Test]
    public void A_workbook_is_valid_and_has_full_costs_grouped_headings_rules_and_bold()
    {
        Here.AddKeys("language: pt", "tables: { formats: xlsx, source: Minha }");

        Here.Run().Expect(0);

        using (var document = SpreadsheetDocument.Open(Here["results/study/table.xlsx"], isEditable: false))
            Assert.That(new OpenXmlValidator().Validate(document).Select(error => error.Description), Is.Empty);
        var sheet = Part("sheet1.xml");
        var cells = sheet.Descendants(Excel + "c").ToDictionary(cell => (string)cell.Attribute("r"));
        var styles = Part("styles.xml");
        XElement Look(string cell, string list, string id)
        {
            var format = styles.Element(Excel + "cellXfs").Elements().ElementAt((int)cells[cell].Attribute("s"));
            return styles.Element(Excel + list).Elements().ElementAt((int)format.Attribute(id));
        }

        Assert.That(Number(cells["F4"].Value), Is.EqualTo(Number(Here.Rows("table.csv")[0]["agh_mean"])));
        Assert.That(Number(cells["D4"].Value), Is.EqualTo(0.1));
        Assert.That((string)cells["A4"].Attribute("t"), Is.EqualTo("inlineStr"), "A network named like a number");
        Assert.That(cells["A6"].Value, Is.EqualTo("Minha"));
        Assert.That(sheet.Descendants(Excel + "mergeCell").Attributes("ref").Select(range => range.Value), Does.Contain("E2:H2"));
        Assert.That(Look("F4", "fonts", "fontId").Element(Excel + "b"), Is.Not.Null);
        Assert.That(Look("J4", "fonts", "fontId").Element(Excel + "b"), Is.Null);
        Assert.That(Look("F5", "borders", "borderId").Element(Excel + "bottom"), Is.Not.Null);
        Assert.That(Look("F4", "borders", "borderId").Elements(), Is.Empty);
    }

    [Test, Platform("Linux")]
    public void LibreOffice_shows_the_costs_of_the_csv_file_with_Brazilian_commas_and_text_as_text()
    {
        if (Child.RunOrSkip("sh", "-c", "command -v localc").ExitCode != 0)
            Assert.Ignore("LibreOffice Calc is not installed.");
        Here.AddKeys("tables: { formats: xlsx, decimals: 3 }");
        Here.Run().Expect(0);

        const string AsShownInUtf8 = "csv:Text - txt - csv (StarCalc):44,34,76";
        string[] workbooks = [Here["results/study/table.xlsx"], Here["results/study/comparison.xlsx"]];
        string[] convert = ["--headless", $"-env:UserInstallation={new Uri(Here["profile"])}", "--convert-to", AsShownInUtf8, "--outdir", Here.Root];
        Child.RunOrSkip("env", ["LC_ALL=pt_BR.UTF-8", "localc", .. convert, .. workbooks]);

        static string Shown(string cost) => $"\"{Number(cost).ToString("0.000", CultureInfo.InvariantCulture).Replace('.', ',')}\"";
        var lines = Here.Read("table.csv").Split('\n');
        var first = Here.Rows("table.csv")[0];
        Assert.That(lines[1], Does.Contain($",{Title},"));
        Assert.That(lines[3], Does.StartWith($"007,3,\"0,30\",10%,{Shown(first["agh_best"])},{Shown(first["agh_mean"])},"));
        Assert.That(lines[3], Does.Contain(Shown(first["weak_mean"])).And.Contain(Shown(first["optimum"])));
        Assert.That(Here.Read("comparison.csv"), Does.Contain($"\"2,130\",{Shown(first["agh_best"])},"));
    }

    private XElement Part(string name)
    {
        using var zip = ZipFile.OpenRead(Here["results/study/table.xlsx"]);
        return XElement.Load(zip.Entries.Single(entry => entry.Name == name).Open());
    }
}
