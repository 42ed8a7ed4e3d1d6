using GridMaint.Input;
using GridMaint.Input.Networks;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>A line of prose under a table, with no other cell, is left out with a warning.</summary>
public class NoteTests : ReadingTests
{
    [TestCase("sections", ",,,\nFonte: cadastro técnico (2024),,,", 7)]
    [TestCase("sections", "Notas:\nValores de 2024\nElaboração própria", 6)]
    [TestCase("sections", ",,* clientes de baixa tensão,", 6)]
    [TestCase("types", "Source: our survey", 5)]
    [TestCase("actions", "Fonte:ANEEL", 9)]
    [TestCase("equipment", "Fonte: total do cadastro", 12)]
    public void A_note_is_left_out(string table, string rows, int line)
    {
        var workbook = Xlsx.OfSmallNetwork();
        workbook.Sheets[table] += rows;
        File.AppendAllText(Here[$"net/{table}.csv"], rows);

        foreach (var network in new[] { "net", workbook.Save(Here["net.xlsx"]) })
        {
            Assert.That(ReadNamed(network).ContentHash, Is.EqualTo(CleanHash));
            HasWarned($"{line}", "is taken for a note under the table");
        }
    }

    [Test]
    public void A_plan_may_end_in_a_sum_and_a_note_of_two_lines()
    {
        Here.Write("plan.csv", "equipment,year,action\nnorth-line,2,pruning\nTotal,,1\n\"Aprovado\nontem\"\n");

        var plan = PlanReader.Read(Here["plan.csv"], Read(), horizon: 2, new ProblemList(Warnings.Add, Warnings.Add));

        Assert.That(plan[3, 2], Is.EqualTo(2));
        HasWarnedAmongOthers("plan.csv:3", "for a sum");
        HasWarnedAmongOthers("plan.csv:4", "for a note");
    }

    [TestCase("east", "sections.csv:6: error: The number of customers is empty")]
    [TestCase("east side,trunk", "sections.csv:6: error: The number of customers is empty")]
    [TestCase("east side\nwest,trunk,1,0", "sections.csv:6: error: The number of customers is empty")]
    [TestCase("west,east side,1,0\neast side", "sections.csv:6: error: The parent 'east side' is not a section")]
    [TestCase("\"east side,trunk,1,0\nwest,trunk,1,0", "sections.csv:6: error: A quotation mark is never closed")]
    public void A_row_that_lacks_cells_is_no_note(string rows, string error)
    {
        File.AppendAllText(Here["net/sections.csv"], rows);

        Assert.That(Assert.Throws<InputException>(() => Read()).Message, Does.Contain(error));
    }
}
