using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>What made a report. Reports are passed on, so it holds no user, host or absolute path.</summary>
internal sealed class Provenance(ExperimentSummary summary)
{
    private readonly Manifest manifest = summary.Manifest;

    public string Experiment => manifest.Name;

    public string Version { get; } = Resources.Version;

    public DateTime Reported { get; } = DateTime.UtcNow;

    public Computer Machine { get; } = new(
        RuntimeInformation.OSDescription,
        $"{RuntimeInformation.ProcessArchitecture}",
        Environment.ProcessorCount,
        RuntimeInformation.FrameworkDescription);

    /// <summary>The most runs that were solved at once, of those with a time limit.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Jobs => summary.Runs.Max(run => run.Result?.Load?.Jobs);

    public string Discounting => Discountings.NameOf(manifest.Discounting);

    public int Runs => manifest.Runs;

    public long? Seed => manifest.Seeds is null ? manifest.Seed : null;

    public IReadOnlyList<long>? Seeds => manifest.Seeds;

    public IReadOnlyList<Algorithm> Solvers => [.. manifest.Solvers.Select(Describe)];

    public IReadOnlyList<InputHash> Inputs =>
        [.. InputFiles().Select(file => new InputHash(ShortPath(file), file.Sha256)).Distinct()];

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        string Json() => JsonSerializer.Serialize(new Provenance(summary), ProvenanceJson.Default.Provenance) + "\n";
        return [OutputFile.Text("provenance.json", Json)];
    }

    /// <summary>A message with each input file named as it is in <see cref="Inputs"/>.</summary>
    public string WithShortPaths(string message)
    {
        foreach (var file in InputFiles().OrderByDescending(file => file.Path.Length))
            message = message.Replace(file.Path, ShortPath(file), StringComparison.Ordinal);
        return AbsolutePaths.Shorten(message);
    }

    private Algorithm Describe(SolverEntry solver)
    {
        var runs = summary.Rows.SelectMany(row => row.CellOf(solver).Runs).Where(run => run.IsFinished);
        var implementations = runs.Select(run => run.Implementation!).Distinct();
        var settings = solver.WithoutAbsolutePaths().Settings.ToDictionary();
        return new Algorithm(solver.Label, solver.Kind.Name, [.. implementations], settings);
    }

    private IEnumerable<InputFile> InputFiles() =>
        [.. manifest.Chain, .. manifest.DataFiles, .. manifest.Programs.SelectMany(each => each.Files)];

    // Of a file outside the manifest's folder, its own folder and name are enough.
    private string ShortPath(InputFile file)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(manifest.File.Path))!;
        var relative = Path.GetRelativePath(folder, file.Path).Replace('\\', '/');
        var isOutside = relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative);
        return isOutside ? string.Join('/', relative.Split('/').TakeLast(2)) : relative;
    }

    internal sealed record Computer(string System, string Architecture, int Cores, string Runtime);

    internal sealed record Algorithm(
        string Label,
        string Solver,
        IReadOnlyList<string> Implementations,
        IReadOnlyDictionary<string, object?> Parameters);

    internal sealed record InputHash(string File, string Sha256);
}

[JsonSourceGenerationOptions(WriteIndented = true, PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Provenance))]
[JsonSerializable(typeof(double))]
[JsonSerializable(typeof(bool))]
internal sealed partial class ProvenanceJson : JsonSerializerContext;
