using GridMaint.Experiments.Solvers;
using GridMaint.Solvers.Agh;
using GridMaint.Solvers.Bps;
using GridMaint.Solvers.Exact;

namespace GridMaint.Tests.Running;

public class SourceHashTests
{
    private static readonly Type[] Solvers =
        [typeof(AghSolver), typeof(PlainAghSolver), typeof(BpsSolver), typeof(PlainBpsSolver), typeof(ExactSolver)];

    private static readonly SolverKind[] BuiltIn = [.. SolverCatalog.All.Where(kind => !kind.IsProgram)];

    [TestCase("SeededRandom.cs", "Agh PlainAgh Bps PlainBps Exact")]
    [TestCase("RunExecutor.cs", "Agh PlainAgh Bps PlainBps Exact")]
    [TestCase("ScaledNetwork.cs", "Agh PlainAgh Bps PlainBps Exact")]
    [TestCase("Model/Problem.cs", "Agh PlainAgh Bps PlainBps Exact")]
    [TestCase("Model/SectionTree.cs", "Agh PlainAgh Bps PlainBps Exact")]
    [TestCase("Search/Budget.cs", "Agh PlainAgh Bps PlainBps Exact")]
    [TestCase("Search/MoveScanner.cs", "Agh Bps Exact")]
    [TestCase("Search/PairScan.cs", "PlainAgh PlainBps")]
    [TestCase("Bps/Annealing.cs", "Bps PlainBps")]
    [TestCase("Bps/StrengthenedMoves.cs", "Bps")]
    [TestCase("Agh/PlainRepair.cs", "PlainAgh")]
    [TestCase("Exact/ExactOptions.cs", "Exact")]
    public void New_code_changes_the_solvers_that_reach_it_and_no_others(string file, string changed) =>
        Assert.That(ChangedBy(file, text => text + "class Added;"), Is.EqualTo(changed));

    [Test]
    public void Comments_and_layout_change_nothing() => Assert.That(
        ChangedBy(".cs", text => $"// \"said\" /* so\n{text.Replace("\n", " \r\n\t")}/* and\n more */"), Is.Empty);

    [Test]
    public void Slashes_inside_a_string_are_code() =>
        Assert.That(new SourceFile("a = \"x//1\";").Code, Is.Not.EqualTo(new SourceFile("a = \"x//2\";").Code));

    [Test]
    public void Every_file_of_the_library_belongs_to_some_solver()
    {
        var unhashed = SourceHash.BuiltInPaths.ToHashSet();
        unhashed.ExceptWith(BuiltIn.Select(TypeOf).SelectMany(SourceHash.BuiltIn.FilesOf));
        Assert.That(unhashed, Is.Empty);
    }

    [Test]
    public void The_catalogue_uses_these_hashes() => Assert.That(
        BuiltIn.Select(kind => kind.Implementation), Is.EqualTo(BuiltIn.Select(TypeOf).Select(SourceHash.BuiltIn.Of)).And.Unique);

    private static Type TypeOf(SolverKind kind) => kind.Create(kind.Defaults).GetType();

    private static string ChangedBy(string ending, Func<string, string> edit)
    {
        bool IsEdited(string path) => path.Replace('\\', '/').EndsWith(ending, StringComparison.Ordinal);
        var edited = new SourceHash(SourceHash.BuiltInPaths, path => IsEdited(path) ? edit(Resources.Text(path)) : Resources.Text(path));

        var changed = Solvers.Where(solver => edited.Of(solver) != SourceHash.BuiltIn.Of(solver));
        return string.Join(' ', changed.Select(solver => solver.Name.Replace("Solver", "")));
    }
}
