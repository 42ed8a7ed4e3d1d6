using System.Text.Json;
using GridMaint.Input;
using GridMaint.Input.Networks;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>A row that can only be a sum is left out. One with fewer signs is read. Both get a warning.</summary>
public class SumRowTests : ReadingTests
{
    [TestCase("sections", "Total,,640,0.03")]
    [TestCase("sections", "TOTAL GERAL:,-,640,")]
    [TestCase("sections", "soma dos trechos,farms,640,0")]
    [TestCase("sections", ",Total,640,")]
    [TestCase("sections", "Total,,,")]
    [TestCase("sections", "Total,,639,0")]
    [TestCase("sections", "Total,nenhum,1,0")]
    [TestCase("sections", "Total,farms,,")]
    [TestCase("types", "Total,4.9,0.095")]
    [TestCase("types", "Somatório,4.9,")]
    [TestCase("actions", "Total,,2.75,8.05")]
    [TestCase("actions", "Total,-,2.75,8.05")]
    [TestCase("actions", ",Total,2.75,")]
    [TestCase("equipment", "Total,,,0.5")]
    [TestCase("equipment", "Total,-,-,0.5")]
    [TestCase("equipment", "Total,4,3,0.5")]
    [TestCase("equipment", "Subtotal,trunk,,0.5")]
    [TestCase("equipment", ",,Grand Total,0.5")]
    [TestCase("equipment", ",,,Total")]
    public void A_sum_is_left_out(string table, string row)
    {
        var workbook = Xlsx.OfSmallNetwork();
        workbook.Sheets[table] += row;
        File.AppendAllText(Here[$"net/{table}.csv"], row);

        foreach (var network in new[] { "net", workbook.Save(Here["net.xlsx"]) })
        {
            Assert.That(ReadNamed(network).ContentHash, Is.EqualTo(CleanHash));
            HasWarned($"{workbook.Sheets[table].Split('\n').Length}", "is left out");
        }
    }

    [TestCase("Total,,640,\ntrunk,", "300,0\n", "sections.csv:2")]
    [TestCase("Total,trunk,640,\ntrunk,", "300,0\n", "sections.csv:2")]
    [TestCase("trunk,", "300,0\nSubtotal,,420,0.01\n", "sections.csv:4")]
    [TestCase("trunk,", "300,0\nSubtotal,trunk,420,0.01\n", "sections.csv:4")]
    public void A_sum_may_come_first_or_end_a_group(string first, string third, string place)
    {
        Here.Edit("net/sections.csv", "\ntrunk,", $"\n{first}");
        Here.Edit("net/sections.csv", "300,0\n", third);

        Assert.That(ReadNamed().ContentHash, Is.EqualTo(CleanHash));
        HasWarned(place, "is left out");
    }

    [TestCase("Total AL-A;;400;0,03\nA1;;100;0,01\nA2;A1;300;0,02\nTotal AL-B;;200;0,04\nB1;;150;0,01\nB2;B1;50;0,03", 2)]
    [TestCase("Total geral;;600;\nTotal SE;;600;\nTotal A;;400;\nA1;;100;0,01\nA2;A1;300;0,02\nTotal B;;200;\nB1;;150;0,01\nB2;B1;50;0,03", 2)]
    [TestCase("A1;;100;0,01\nA2;A1;300;0,02\nA Total;;400;\nSE1 Total;;400;\nB1;;150;0,01\nB2;B1;50;0,03\nB Total;;200;\nSE2 Total;;200;\nSoma;;600;", 4)]
    public void Totals_may_stand_above_their_groups_and_at_several_levels(string rows, int firstSum)
    {
        Here.Write("net/sections.csv", $"seção;pai;clientes;taxa de falha base\n{rows}");
        Here.Write("net/equipment.csv", """
            código;seção;tipo;taxa de falha
            C1;A1;line;0,05
            C2;A2;line;0,07
            T1;A2;line;0,02
            C3;B1;line;0,04
            T2;B2;line;0,03
            """);

        var problem = new Problem(Read(), [9], 0, Discounting.StartOfYear);

        // Each section's failures times the customers that they reach: (0.06 * 400 + 0.11 * 300 + 0.05 * 200 + 0.06 * 50) / 600.
        Assert.That(problem.Evaluate(new Plan(5, 1)).Fec[0], Is.EqualTo(0.116667).Within(1e-6));
        HasWarned($"sections.csv:{firstSum}", "is left out");
    }

    [Test]
    public void Every_table_may_have_sums_at_once()
    {
        Here.Edit("net/sections.csv", "300,0\n", "300,0\nSubtotal,,420,\n");
        File.AppendAllText(Here["net/sections.csv"], "Subtotal,,220,\nTotal,,640,\n");
        File.AppendAllText(Here["net/types.csv"], "Total,4.9,0.095");
        File.AppendAllText(Here["net/actions.csv"], "Total,,2.75,8.05");
        File.AppendAllText(Here["net/equipment.csv"], ",Total,,0.5");

        Assert.That(ReadNamed().ContentHash, Is.EqualTo(CleanHash));
        Assert.That(Warnings, Has.Count.EqualTo(4).And.All.Contain("is left out").And.One.Contain("The same holds for lines 7, 8."));
    }

    [Test]
    public void A_sum_includes_a_section_with_a_name_like_its_own()
    {
        File.AppendAllText(Here["net/sections.csv"], "Posto Total,farms,1,0\nTotal,trunk,641,\n");

        Assert.That(Read().Sections.Select(section => section.Customers), Is.EqualTo(new[] { 120, 300, 180, 40, 1 }));
    }

    [Test]
    public void A_sum_need_not_have_been_calculated()
    {
        var workbook = Xlsx.OfSmallNetwork();
        workbook.Sheets["sections"] += "Total,,<c><f>SUM(C2:C5)</f></c>,<c><f>SUM(D2:D5)</f></c>";

        Assert.That(ReadNamed(workbook.Save(Here["net.xlsx"])).ContentHash, Is.EqualTo(CleanHash));
    }

    [TestCase("Total,,640,0\n", "east-line,Total,line,\n", 5, 11)]
    [TestCase("Total,,640,0\neast,Total,0,0\n", "", 6, 10)]
    [TestCase("Total,trunk,639,0\n", "", 5, 10)]
    [TestCase("", "Total,trunk,line,\n", 4, 11)]
    public void A_row_that_can_be_data_is_read(string sections, string equipment, int sectionCount, int assetCount)
    {
        File.AppendAllText(Here["net/sections.csv"], sections);
        File.AppendAllText(Here["net/equipment.csv"], equipment);

        var network = Read();

        Assert.That((network.Sections.Count, network.Assets.Count), Is.EqualTo((sectionCount, assetCount)));
        Assert.That(Warnings, Has.One.Items.And.All.Contain("may be a sum"));
    }

    [TestCase("equipment", "subtotalizer,trunk,,", "The type is empty")]
    [TestCase("equipment", "a,trunk,,perda total", "The type is empty")]
    [TestCase("actions", "line,poda total,1,", "The multiplier is empty")]
    public void Another_row_with_an_empty_cell_is_still_refused(string table, string row, string message)
    {
        File.AppendAllText(Here[$"net/{table}.csv"], row);

        Assert.That(Assert.Throws<InputException>(() => Read()).Message, Does.Contain(message));
    }

    [Test]
    public void A_plan_may_end_in_a_count()
    {
        Here.Write("plan.csv", "equipment,year,action\nnorth-line,2,pruning\nTotal,,1\n");

        var plan = PlanReader.Read(Here["plan.csv"], Read(), horizon: 2, new ProblemList(onDoubt: Warnings.Add));

        Assert.That(plan[3, 2], Is.EqualTo(2));
        HasWarned("plan.csv:3", "is left out");
    }

    [Test]
    public void Published_costs_may_end_in_a_sum()
    {
        Here.Write("costs.csv", "network,horizon,fec_limit,interest_rate,solver,best\nnet,3,0.3,0.1,exact,8.5\nTotal,,,,,8.5\n");
        File.AppendAllText(Here["study.yaml"], "published: costs.csv");

        var manifest = Workspace.ReadManifest(Here["study.yaml"]);

        Assert.That(manifest.Published.Rows, Has.One.Items);
        Assert.That(manifest.Warnings, Has.One.Items.And.All.Contain("costs.csv:3: The row 'Total' is taken for a sum"));
    }

    [Test]
    public void The_optimum_is_that_of_the_network_without_its_sum()
    {
        string[] terms = ["--horizon", "3", "--interest-rate", "0.1", "--fec-limit", "0.8", "--json"];

        var outcome = Here.Cli(["solve", Workspace.Bundled("Fixtures/workbooks/total-row.xlsx"), .. terms]).Expect(0);

        var answer = JsonDocument.Parse(outcome.Out).RootElement;
        var warnings = answer.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()).ToList();
        Assert.That(answer.GetProperty("cost").GetDouble(), Is.EqualTo(27.632355).Within(1e-6));
        Assert.That(warnings[..^1], Has.Count.EqualTo(5).And.All.EndsWith("is not read."));
        Assert.That(warnings[^1], Does.Contain("sheet 'sections', row 6: warning: The row 'Total' is taken for a sum"));
    }
}
