using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>What made a report. Reports are passed on, so it names no more folders than the study's copy.</summary>
internal sealed class Provenance(ExperimentSummary summary)
{
    public const string FileName = "provenance.json";

    private readonly Manifest manifest = summary.Manifest;
    private readonly CommandCopies commands = new(summary.Manifest);
    private readonly HashSet<string?> networkNames =
        [.. summary.Manifest.Networks.Select(network => network.SizeGroup?.Family ?? network.Original ?? network.Name)];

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
        [.. InputFiles().Select(file => new InputHash(ShortPath(file), file.Sha256!)).Distinct()];

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary)
    {
        // Made now, while the figures are still being drawn, since the serialiser is slow to start.
        var json = JsonSerializer.Serialize(new Provenance(summary), ProvenanceJson.Default.Provenance) + "\n";
        return [OutputFile.Text(FileName, () => json)];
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
        var settings = commands.Of(solver).Settings.ToDictionary();
        return new Algorithm(solver.Label, solver.Kind.Name, [.. implementations], settings);
    }

    private IEnumerable<StudyInput> InputFiles() => StudyInput.AllOf(manifest).Where(file => file.Sha256 is not null);

    // A file outside the manifest's folder keeps only its name, and its folder's if that is a network's name.
    private string ShortPath(StudyInput file)
    {
        var (folder, name) = (Path.GetFileName(Path.GetDirectoryName(file.Path)), Path.GetFileName(file.Path));
        return AbsolutePaths.Within(manifest.Folder, file.Path)
            ?? (networkNames.Contains(folder) ? $"{folder}/{name}" : name);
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
