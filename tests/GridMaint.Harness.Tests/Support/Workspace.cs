using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using GridMaint.Commands;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Input.Manifests;
using Microsoft.VisualBasic.FileIO;
using NUnit.Framework.Internal;

namespace GridMaint.Tests.Support;

internal sealed record Outcome(int ExitCode, string Out, string Error)
{
    private static readonly string[] Progress =
    [
        @"[\w-]+: [\d,]+ runs?, [\d,]+ reused from the store, [\d,]+ to solve\.",
        @"[\d,]+ of [\d,]+ after [\d. mins]+",
        @"Solved [\d,]+ runs? in [\d. mins]+ with \d+ jobs?\.",
        "warning: The machine was too busy.*",
    ];

    /// <summary>The lines on standard error that are not those of an uneventful run.</summary>
    public IEnumerable<string> NotProgress =>
        Error.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(line => !Regex.IsMatch(line, $"^({string.Join('|', Progress)})$"));

    public Outcome Expect(int exitCode)
    {
        if (Error.Contains("libSkiaSharp", StringComparison.Ordinal))
            NeedsGraphicsAttribute.Require();
        Assert.That(ExitCode, Is.EqualTo(exitCode), Error);
        Assert.That(Error, Does.Not.Contain("   at ").And.Not.Contain("Unexpected"));
        return this;
    }
}

/// <summary>A user's folder: a network of ten assets in net/, and a manifest, study.yaml.</summary>
internal sealed class Workspace : IDisposable
{
    public static readonly string[] NetworkFiles = ["types.csv", "actions.csv", "sections.csv", "equipment.csv"];

    public Workspace(string prefix = "gridmaint-")
    {
        Root = Directory.CreateTempSubdirectory(prefix).FullName;
        Study = new();
        AddNetwork("net");
    }

    public string Root { get; }

    /// <summary>Setting it writes study.yaml.</summary>
    public Study Study
    {
        get;
        set
        {
            if (field is not null && Read("study.yaml") != field.ToString())
                throw new InvalidOperationException("study.yaml has other text, which would be lost.");
            Write("study.yaml", $"{field = value}");
        }
    }

    public IReadOnlyList<SolverKind> Solvers { get; set; } = SolverCatalog.All;

    public string[] StoreFiles => Directory.Exists(this["results/study/store"]) ? Directory.GetFiles(this["results/study/store"], "*.json") : [];

    public string this[string path] => Path.GetFullPath(path, Root);

    /// <summary>A path beside the test program, which holds experiments/ and Fixtures/.</summary>
    public static string Bundled(string path) => Path.GetFullPath(path, AppContext.BaseDirectory);

    /// <summary>Read with another parser than the one that wrote it.</summary>
    public static List<Dictionary<string, string>> ReadCsv(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","], TrimWhiteSpace = false };
        var (header, rows) = (parser.ReadFields(), new List<Dictionary<string, string>>());
        while (parser.ReadFields() is { } cells)
            rows.Add(header.Index().ToDictionary(column => column.Item, column => cells[column.Index]));
        return rows;
    }

    public static string SmallNetwork(string file) => File.ReadAllText(Bundled($"Fixtures/released/v1/net/{file}"));

    public static Manifest ReadManifest(string pathOrName) => ManifestReader.Read(pathOrName, Host.CatalogueOf(SolverCatalog.All));

    public void AddNetwork(string folder) => Array.ForEach(NetworkFiles, file => Write($"{folder}/{file}", SmallNetwork(file)));

    /// <summary>Copies a folder of Fixtures into this one.</summary>
    public void Unpack(string fixture, string into = "")
    {
        var folder = Bundled($"Fixtures/{fixture}");
        foreach (var file in Directory.GetFiles(folder, "*", System.IO.SearchOption.AllDirectories))
            Write(Path.Combine(into, Path.GetRelativePath(folder, file)), File.ReadAllText(file));
    }

    public string Read(string path) => File.ReadAllText(this[path]);

    public void Write(string path, string text, Encoding encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllText(this[path], text, encoding ?? new UTF8Encoding(false));
    }

    public void Edit(string path, string old, string replacement)
    {
        Assert.That(Read(path), Does.Contain(old));
        Write(path, Read(path).Replace(old, replacement, StringComparison.Ordinal));
    }

    public Outcome Cli(params string[] args)
    {
        using StringWriter output = new(), error = new();
        var exitCode = Commands.Cli.Run(args, new Host(new Terminal(output, error), Solvers, CancellationToken.None));
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>With this folder as the current one, which the whole process shares: such a test must run alone.</summary>
    public Outcome CliInside(params string[] args)
    {
        Assert.That(TestExecutionContext.CurrentContext.CurrentTest.Method.IsDefined<NonParallelizableAttribute>(inherit: false));
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Root;
        try
        {
            return Cli(args);
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    public Outcome Run(params string[] flags) => Cli(["run", this["study.yaml"], "--out", Root, .. flags]);

    public Outcome Report() => Cli("report", this["study.yaml"], "--out", Root);

    /// <summary>Starts the real program in this folder.</summary>
    public Child Start(params string[] args) => new(StartInfo(args));

    public Child StartWith(string variable, string value, params string[] args)
    {
        var start = StartInfo(args);
        start.Environment[variable] = value;
        return new Child(start);
    }

    /// <summary>Starts the real program through another, such as env.</summary>
    public Child StartUnder(string[] wrapper, params string[] args) => new(StartInfo(args, wrapper));

    public List<Dictionary<string, string>> Rows(string file, string experiment = "study") => ReadCsv(this[$"results/{experiment}/{file}"]);

    /// <summary>What must not depend on how the runs were made.</summary>
    public List<string> Costs(string experiment = "study") =>
    [
        .. Rows("runs.csv", experiment)
            .Select(run => string.Join(' ', run.Where(cell => cell.Key != "seconds").Select(cell => cell.Value)))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Each stored file's text. It holds the run's seconds, so it changes if the run is solved again.</summary>
    public Dictionary<string, string> Store() => StoreFiles.ToDictionary(path => path, File.ReadAllText);

    public void Dispose()
    {
        foreach (var file in new DirectoryInfo(Root).EnumerateFiles("*", System.IO.SearchOption.AllDirectories).Where(file => file.IsReadOnly))
            file.IsReadOnly = false;
        Directory.Delete(Root, recursive: true);
    }

    private ProcessStartInfo StartInfo(string[] args, params string[] wrapper)
    {
        string[] words = [.. wrapper, "dotnet", Bundled("gridmaint.dll"), .. args];
        return new(words[0], words[1..]) { WorkingDirectory = Root };
    }
}
