using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Tests.Experiment;

/// <summary>The manifest is in ~/study. A word that ends in .py names a file, and one that ends in .exe a program.</summary>
public class CommandCopiesTests
{
    private static readonly string Home = Path.GetFullPath("/home/ana").Replace('\\', '/');

    [TestCase("~/study/a.py", "a.py")]
    [TestCase("~/study/algo/a.py", "algo/a.py")]
    [TestCase("~/private/a.py", "a.py")]
    [TestCase("~/study-2/a.py", "a.py")]
    [TestCase("~/private/a.py ~/private/../private/a.py ~/private/b.py", "a.py a.py b.py")]
    public void A_whole_word_that_names_a_file_is_shortened(string command, string copy) =>
        Assert.That(CopiesOf(("study", command)), Is.EqualTo(copy));

    [TestCase("sh ./a.py ../algo/b.py")]
    [TestCase("~/study/venv/python.exe")]
    [TestCase("nice ~/private/solver.exe")]
    [TestCase("--model=~/study/a.py")]
    [TestCase("~/private/log.txt")]
    public void Anything_else_stays_as_typed(string command) => Assert.That(CopiesOf(("study", command)), Is.EqualTo(command));

    [Test, Platform(Exclude = "Win")]
    public void A_device_is_no_file()
    {
        var program = new OutsideProgram(["/dev/null"], Home, "{}", [new("/dev/null", "")], "");

        Assert.That(new CommandCopies(Home, [program]).WordsOf(program), Is.EqualTo(program.Command));
    }

    [TestCase("~/study/v1/a.py", "~/study/v2/a.py", "v1/a.py | v2/a.py")]
    [TestCase("~/v1/a.py", "~/v2/A.py", "~/v1/a.py | ~/v2/A.py")]
    [TestCase("./a.py", "~/v2/a.py", "./a.py | ~/v2/a.py")]
    [TestCase("--with=a.py", "~/v2/a.py", "--with=a.py | ~/v2/a.py")]
    [TestCase("sh;a.py;exit", "~/v2/a.py", "sh;a.py;exit | ~/v2/a.py")]
    [TestCase("data.py a.pyc", "~/v2/a.py", "data.py a.pyc | a.py")]
    [TestCase("a.py", "~/study/a.py", "a.py | a.py")]
    public void Two_files_keep_two_names(string first, string second, string copies) =>
        Assert.That(CopiesOf(("study", first), ("study", second)), Is.EqualTo(copies));

    [TestCase("study/old", "a.py b.py", "a.py | old/a.py b.py")]
    [TestCase("old", "a.py b.py", "a.py | ~/old/a.py b.py")]
    [TestCase("old", "../study/a.py", "a.py | ../study/a.py")]
    public void So_do_those_of_a_base_in_another_folder(string folder, string command, string copies) =>
        Assert.That(CopiesOf(("study", "a.py"), (folder, command)), Is.EqualTo(copies));

    [Test]
    public void Parameters_stay_as_typed_and_may_name_a_namesake()
    {
        var program = Program("study", "~/a.py ~/b.py") with { ParametersJson = """{"log":"/me/log","start":"b.py"}""" };
        var builtIn = new SolverEntry("agh", SolverCatalog.All[0], SolverCatalog.All[0].Defaults);
        var copies = new CommandCopies($"{Home}/study", [program]);

        var copy = copies.Of(builtIn.With(program)).Program;

        Assert.That(copy.Command.Append(copy.ParametersJson), Is.EqualTo(new[] { "a.py", $"{Home}/b.py", program.ParametersJson }));
        Assert.That(copies.Of(builtIn).Program, Is.Null);
    }

    private static string CopiesOf(params (string Folder, string Command)[] commands)
    {
        var programs = Array.ConvertAll(commands, each => Program(each.Folder, each.Command));
        var copies = new CommandCopies($"{Home}/study", programs);
        return string.Join(" | ", programs.Select(program => string.Join(' ', copies.WordsOf(program)))).Replace('\\', '/').Replace(Home, "~");
    }

    private static OutsideProgram Program(string folder, string command)
    {
        var (start, words) = (Path.GetFullPath($"{Home}/{folder}"), command.Replace("~", Home).Split(' '));
        var paths = words.Select(word => Path.Combine(start, word.Split('=')[^1])).ToLookup(Path.GetExtension);
        var files = paths[".py"].Concat(paths[".exe"]).Select(path => new InputFile(path, ""));
        return new OutsideProgram(words, start, "{}", [.. files], "") { Executables = [.. paths[".exe"]] };
    }
}
