using GridMaint.Input;
using GridMaint.Input.Yaml;

namespace GridMaint.Tests.Input;

/// <summary>Windows PowerShell strips the quotes inside an argument.</summary>
public class InlineValueTests
{
    [TestCase("""{"noise": 0.1, "id": "3"}""", """{"noise":0.1,"id":"3"}""")]
    [TestCase("{noise: 0.1, Mode: fast}", """{"noise":0.1,"Mode":"fast"}""")]
    [TestCase("{noise:0.1,steps:[1,2],more:{on:true}}", """{"noise":0.1,"steps":[1,2],"more":{"on":true}}""")]
    [TestCase(@"{model:C:\data\m.bin}", """{"model":"C:\\data\\m.bin"}""")]
    public void Parameters_are_read_with_or_without_quotes(string typed, string json)
    {
        var value = TextValue.OfFlag("--set", typed, new ProblemList());

        Assert.That((InlineValue.Map(value)?.ToJsonString(), value.Problems.Count), Is.EqualTo((json, 0)));
    }

    [TestCase("{noise: 0,1}")]
    [TestCase("{noise: 0.1")]
    [TestCase("0.1")]
    public void Other_parameters_are_refused(string typed)
    {
        var value = TextValue.OfFlag("--set", typed, new ProblemList());

        Assert.That((InlineValue.Map(value), value.Problems.Count), Is.EqualTo(((object)null, 1)));
    }

    [TestCase("""["python3", "my solver.py", "0.10"]""")]
    [TestCase("[python3, my solver.py,0.10]")]
    public void The_words_of_a_command_stay_text(string typed) => Assert.That(
        InlineValue.Words(TextValue.OfFlag("--set", typed, new ProblemList())), Is.EqualTo(new[] { "python3", "my solver.py", "0.10" }));
}
