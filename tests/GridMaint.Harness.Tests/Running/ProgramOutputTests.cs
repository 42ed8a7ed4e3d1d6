using System.Text;
using GridMaint.Running.Programs;
using GridMaint.Solvers;

namespace GridMaint.Tests.Running;

/// <summary>The asset "ação" costs 1 to service and each other one twice the last. At least one must be serviced.</summary>
public class ProgramOutputTests
{
    private const string Header = "equipment,year,action\n";

    private static readonly string[] Ids = ["ação", .. Enumerable.Range(1, 12).Select(index => $"a{index}")];

    private static readonly Problem Toy = new(
        new Network(
            Ids.Select((id, index) => new EquipmentType(id, 0, 1, [new("none", 0, 1), new("service", 1 << index, 0)])),
            [new("s", null, 1, 0)],
            Ids.Select(id => new Asset(id, "s", id))),
        horizon: 1, fecLimit: 12, interestRate: 0);

    private ProgramOutput output;

    [SetUp]
    public void Start() => output = new(Toy, timeLimit: 10);

    [Test]
    public void The_cheapest_feasible_plan_in_time_is_kept_and_each_improvement_is_timed()
    {
        foreach (var (cost, seconds) in new[] { (8, 1), (0, 2), (4, 3), (6, 4), (2, 10), (1, 11) })
            Take(PlanCosting(cost) + "---\n", seconds);

        Assert.That(Toy.Evaluate(output.Solution.Plan).Cost, Is.EqualTo(2));
        Assert.That(output.Solution.Trace.Select(point => (point.Seconds.Value, point.Cost)), Is.EqualTo(new[] { (1, 8), (3, 4), (10, 2) }));
        Assert.That(output.Skipped.Fec, Is.EqualTo(13));
    }

    [TestCase(Header + "ação,1,serv")]
    [TestCase(Header + "ação,1,service\n")]
    [TestCase(Header + "ação,1,service\n--")]
    public void Half_a_plan_after_whole_ones_is_skipped(string half)
    {
        Take(PlanCosting(4) + "---\n" + half, 1);
        output.End(2);

        Assert.That((Toy.Evaluate(output.Solution.Plan).Cost, output.HasUnmarkedText), Is.EqualTo((4, true)));
    }

    [Test]
    public void Plans_may_arrive_a_byte_at_a_time_with_Windows_line_ends_and_no_last_one()
    {
        foreach (var piece in Encoding.UTF8.GetBytes($"---\n{PlanCosting(4)}---\n\n{PlanCosting(1)} --- ".ReplaceLineEndings("\r\n")))
            output.Take([piece], 1);
        output.End(1);

        Assert.That(output.Solution.Trace.Select(point => point.Cost), Is.EqualTo(new[] { 4, 1 }));
        Assert.That(output.HasUnmarkedText, Is.False);
    }

    [Test]
    public void One_plan_with_no_mark_counts_even_when_it_is_late()
    {
        Take(PlanCosting(4), 11);
        output.End(11);

        Assert.That(output.Solution.Trace.Single(), Is.EqualTo(new TracePoint(0, 4) { Seconds = 11 }));
    }

    [Test]
    public void Thousands_of_plans_pass_the_limit_on_one_plans_size_and_leave_a_bounded_trace()
    {
        for (var cost = 8000; cost >= 1; cost--)
            Take($"{PlanCosting(cost)}{new string(' ', 200)}\n---\n", 9 - (cost / 1000.0));

        Assert.That(output.Solution.Trace, Has.Count.InRange(1000, 1400));
        Assert.That(output.Solution.Trace[^1].Cost, Is.EqualTo(1));
    }

    [Test]
    public void A_malformed_plan_is_named_by_its_line_in_the_whole_output() => Assert.That(
        () => Take($"{PlanCosting(4)}---\n{Header}nothing,1,service\n---\n", 1),
        Throws.TypeOf<FormatException>().With.Message.StartsWith("Line 5 of its output"));

    [Test]
    public void A_plan_in_the_consoles_code_page_is_told_to_print_UTF8()
    {
        output.Take(CodePagesEncodingProvider.Instance.GetEncoding(850).GetBytes(PlanCosting(1)), 1);

        Assert.That(() => output.End(1), Throws.TypeOf<FormatException>().With.Message.EndsWith("make it print UTF-8."));
    }

    [TestCase("mine", ".COM;.EXE;.BAT;.CMD;.VBS;.PY", ".com|.exe|.bat|.cmd")]
    [TestCase("python3.12", ".CMD", "|.cmd|.exe")]
    [TestCase("mine", null, ".exe")]
    public void On_Windows_a_program_is_looked_for_under_the_endings_that_can_be_started(string name, string? pathExt, string endings) =>
        Assert.That(string.Join('|', Executable.WindowsEndings(name, pathExt)), Is.EqualTo(endings));

    private static string PlanCosting(int cost) =>
        Header + string.Concat(Ids.Where((_, index) => (cost & (1 << index)) != 0).Select(id => $"{id},1,service\n"));

    private void Take(string text, double seconds) => output.Take(Encoding.UTF8.GetBytes(text), seconds);
}
