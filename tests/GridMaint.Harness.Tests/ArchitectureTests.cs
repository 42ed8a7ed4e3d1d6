using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using GridMaint.Tests.Support;

namespace GridMaint.Tests;

/// <summary>Each folder of the harness is a namespace, and may use only the folders on lower levels.</summary>
public partial class ArchitectureTests
{
    private const string Root = "GridMaint";

    private static readonly string[][] Levels =
    [
        ["Common"],
        ["Experiments", "Files"],
        ["Running", "Input"],
        ["Statistics"],
        ["Reporting", "Import", "Recovery"],
        ["Commands"],
    ];

    private static readonly HashSet<IType> Types =
    [
        .. new ArchLoader().LoadAssembly(typeof(Resources).Assembly).Build().Types
            .Where(type => type.Namespace.FullName.StartsWith(Root, StringComparison.Ordinal)),
    ];

    [Test]
    public void A_folder_uses_only_those_below_it()
    {
        var uses = (from type in Types
                    from dependency in type.Dependencies
                    where Types.Contains(dependency.Target) && FolderOf(dependency.Target) != FolderOf(type)
                    select (User: type, Used: dependency.Target)).Distinct().ToList();

        Assert.That(uses.Select(use => FolderOf(use.User)), Does.Contain("Running").And.Contain("Input"));
        Assert.That(uses.Where(use => LevelOf(use.Used) >= LevelOf(use.User)).Select(use => $"{use.User} uses {use.Used}"), Is.Empty);
    }

    // The compiled code hides constants and the bodies of some lambdas, and a file could claim another folder's namespace.
    [Test]
    public void A_file_has_its_folders_namespace_and_imports_none_from_above()
    {
        var harness = Path.Combine(Repository.Root, "harness");
        var folders = Directory.GetDirectories(harness).Select(Path.GetFileName).Except(["bin", "obj"]);
        var faults = from folder in folders
                     from file in Directory.GetFiles(Path.Combine(harness, folder), "*.cs", SearchOption.AllDirectories)
                     from line in Declaration().Matches(File.ReadAllText(file))
                     let named = line.Groups["folder"].Value
                     where named != folder && (line.Groups["word"].Value == "namespace" || LevelOf(named) >= LevelOf(folder))
                     select $"{file}: {line.Value}";

        Assert.That(faults, Is.Empty);
    }

    [Test]
    public void What_an_experiment_is_needs_no_files() => Assert.That(
        UsedBy("Experiments").Where(name => name is "System.IO.File" or "System.IO.Directory" or "System.IO.FileStream" or "System.Console"),
        Is.Empty);

    [Test]
    public void Commands_and_their_flags_need_no_YAML() =>
        Assert.That(UsedBy("Commands"), Is.Not.Empty.And.None.Contain("Yaml"));

    private static IEnumerable<string> UsedBy(string folder) =>
        Types.Where(type => FolderOf(type) == folder).SelectMany(type => type.Dependencies).Select(use => use.Target.FullName);

    private static string FolderOf(IType type) => type.Namespace.FullName.Split('.').Take(2).Last();

    private static int LevelOf(IType type) => LevelOf(FolderOf(type));

    private static int LevelOf(string folder) => Array.FindIndex(Levels, level => level.Contains(folder)) is var level and >= 0
        ? level
        : throw new InvalidOperationException($"The folder {folder} has no place in the order.");

    [GeneratedRegex(@"^(?<word>using|namespace) GridMaint\.(?!Solvers)(?<folder>\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
