using GridMaint.Experiments.Solvers;
using GridMaint.Solvers.Agh;

namespace GridMaint.Tests.Experiment;

/// <summary>Which files of a made-up library count toward the hash of <see cref="AghSolver"/>.</summary>
public class SourceReachTests
{
    private const string SolverFile = "solvers/Agh/AghSolver.cs";

    [TestCase("new Helper();", "solvers/Agh/Helper.cs", ExpectedResult = true)]
    [TestCase("new Other();", "solvers/Agh/Helper.cs", ExpectedResult = false)]
    [TestCase("// new Helper();\n", "solvers/Agh/Helper.cs", ExpectedResult = false)]
    [TestCase("new Helper();", "solvers/Search/Helper.cs", ExpectedResult = true)]
    [TestCase("new Helper();", "solvers/Bps/Helper.cs", ExpectedResult = false)]
    [TestCase("new Bps.Helper();", "solvers/Bps/Helper.cs", ExpectedResult = true)]
    [TestCase("new Bps.Helper();", @"solvers\Bps\Deep\Helper.cs", ExpectedResult = true)]
    [TestCase("", @"solvers\Bps\Helper.cs", ExpectedResult = false)]
    [TestCase("", "solvers/Model/Helper.cs", ExpectedResult = true)]
    [TestCase("", "harness/Helper.cs", ExpectedResult = true)]
    public bool A_named_type_is_reached_in_its_own_folder_in_Search_or_in_a_folder_that_is_named_too(string body, string path) =>
        Library(body, (path, "class Helper { } class Unnamed { }")).FilesOf(typeof(AghSolver)).Contains(path);

    [TestCase("static class Tools { static void Helper(this Plan plan) { } }", ExpectedResult = true)]
    [TestCase("static class Tools { static void Helper(Plan plan) { } }", ExpectedResult = false)]
    [TestCase("class Tools { void Run() { Helper = this; } }", ExpectedResult = false)]
    [TestCase("class Outer { class Helper { } }", ExpectedResult = false)]
    [TestCase("class First { } struct Helper { }", ExpectedResult = true)]
    [TestCase("record Helper(int Count);", ExpectedResult = true)]
    [TestCase("enum Helper { One }", ExpectedResult = true)]
    [TestCase("interface Helper { }", ExpectedResult = true)]
    [TestCase("record class Other;", ExpectedResult = false)]
    public bool A_file_is_known_by_its_outer_types_and_its_extension_methods(string text) =>
        Library("plan.Helper();", ("solvers/Agh/File.cs", text)).FilesOf(typeof(AghSolver)).Contains("solvers/Agh/File.cs");

    [Test]
    public void What_a_reached_file_names_is_reached_but_not_what_the_harness_names()
    {
        var library = Library(
            "new First();",
            ("solvers/Agh/First.cs", "class First : Second { }"),
            ("solvers/Search/Second.cs", "class Second { }"),
            ("solvers/Search/Third.cs", "class Third { }"),
            ("solvers/Bps/AghSolver.cs", "class AghSolver { }"),
            ("harness/Runner.cs", "class Runner : Third { }"));

        Assert.That(
            library.FilesOf(typeof(AghSolver)),
            Is.EquivalentTo(new[] { SolverFile, "solvers/Agh/First.cs", "solvers/Search/Second.cs", "harness/Runner.cs" }));
    }

    // The start of the SHA-256 of "a = 1 ; ", a line feed and "class AghSolver { } ".
    [Test]
    public void The_hash_is_of_the_files_words_in_order_of_content() =>
        Assert.That(Library("/* none */", ("solvers/Model/Z.cs", "a=1;")).Of(typeof(AghSolver)), Is.EqualTo("84b3d8d5"));

    private static SourceHash Library(string solverBody, params (string Path, string Text)[] others)
    {
        var files = others.Prepend((Path: SolverFile, Text: $"class AghSolver {{ {solverBody} }}")).ToDictionary();
        return new SourceHash([.. files.Keys], path => files[path]);
    }
}
