using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

public class PackageTests
{
    [Test]
    public void The_notices_name_every_library_that_the_tool_bundles()
    {
        var libraries = JsonNode.Parse(File.ReadAllText(Workspace.Bundled("gridmaint.deps.json")))["libraries"].AsObject();
        var bundled = libraries.Where(library => (string)library.Value["type"] == "package")
            .Select(library => Regex.Split(library.Key, @"/|\.NativeAssets")[0]).ToList();
        var named = Regex.Split(File.ReadAllText(Path.Combine(Repository.Root, "THIRD-PARTY-NOTICES.txt")), @"[\s,]+");

        Assert.That(bundled, Does.Contain("Serilog"));
        Assert.That(bundled.Except(named), Is.Empty);
    }

    [TestCase("harness/README.md")]
    [TestCase("docs/library.md")]
    public void A_packages_readme_links_to_no_file_of_the_repository(string readme) =>
        Assert.That(File.ReadAllText(Path.Combine(Repository.Root, readme)), Does.Not.Match(@"\]\((?!https://)"));
}
