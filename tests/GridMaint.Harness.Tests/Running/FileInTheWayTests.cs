using GridMaint.Files;

namespace GridMaint.Tests.Running;

public class FileInTheWayTests
{
    [TestCase("ours", "Replace")]
    [TestCase("ours same", "Replace")]
    [TestCase("ours input study", "Replace")]
    [TestCase("clone", "Replace")]
    [TestCase("ours input", "Keep")]
    [TestCase("input study", "Keep")]
    [TestCase("input clone same", "Keep")]
    [TestCase("same", "Keep")]
    [TestCase("study", "MoveAside")]
    [TestCase("", "MoveAside")]
    public void Only_our_own_file_is_replaced_and_an_input_is_never_moved(string facts, string fate)
    {
        var file = new FileInTheWay(facts.Contains("ours"), facts.Contains("input"), facts.Contains("study"), facts.Contains("same"), facts.Contains("clone"));

        Assert.That(file.Fate, Is.EqualTo(Enum.Parse<FileFate>(fate)));
    }
}
