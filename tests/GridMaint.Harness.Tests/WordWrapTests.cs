namespace GridMaint.Tests;

public class WordWrapTests
{
    [TestCase("one two three four", 10, ExpectedResult = "one two\n  three\n  four")]
    [TestCase("see a/very/long/path now", 10, ExpectedResult = "see\n  a/very/long/path\n  now")]
    [TestCase("  1  2\n\nnext", 80, ExpectedResult = "  1  2\n\nnext")]
    [TestCase("one two three four", null, ExpectedResult = "one two three four")]
    public string Lines_break_at_spaces_only(string text, int? width) => WordWrap.Apply(text, width);
}
