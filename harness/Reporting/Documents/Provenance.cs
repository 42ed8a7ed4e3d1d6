using System.Runtime.InteropServices;
using System.Text.Json;
using GridMaint.Experiments;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Documents;

/// <summary>What made a report. It holds no user name, host name or absolute path, since reports are passed on.</summary>
internal sealed record Provenance(
    string Experiment, string Version, DateTime Reported, Provenance.Computer Machine, string Discounting,
    int Runs, long? Seed, IReadOnlyList<long>? Seeds, IReadOnlyList<Provenance.Algorithm> Solvers, IReadOnlyList<Provenance.InputHash> Inputs)
{
    private static readonly JsonSerializerOptions Json = new() { WriteIndented = true, PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public static IEnumerable<OutputFile> Files(ExperimentSummary summary) => [OutputFile.Text("provenance.json", () => JsonSerializer.Serialize(Of(summary), Json) + "\n")];

    public static Provenance Of(ExperimentSummary summary)
    {
        var manifest = summary.Manifest;
        var folder = Path.GetDirectoryName(Path.GetFullPath(manifest.File.Path))!;
        var files = manifest.Networks.SelectMany(network => network.Files).Concat(manifest.Bases).Concat(manifest.Solvers.SelectMany(solver => solver.Program?.Files ?? [])).Prepend(manifest.File).Concat(manifest.Published is { } table ? [table.File] : []);
        var implementations = summary.Runs.Where(run => run.IsFinished).ToLookup(run => run.Task.Solver.Label, run => run.Implementation!);
        return new Provenance(
            manifest.Name,
            Resources.Version,
            DateTime.UtcNow,
            new Computer(RuntimeInformation.OSDescription, $"{RuntimeInformation.ProcessArchitecture}", Environment.ProcessorCount, RuntimeInformation.FrameworkDescription),
            Discountings.NameOf(manifest.Discounting),
            manifest.Runs,
            manifest.Seeds is null ? manifest.Seed : null,
            manifest.Seeds,
            [.. manifest.Solvers.Select(solver => new Algorithm(
                solver.Label, solver.Kind.Name, [.. implementations[solver.Label].Distinct()], solver.Settings.ToDictionary()))],
            [.. files.Select(file => new InputHash(Shorten(Path.GetRelativePath(folder, file.Path).Replace('\\', '/')), file.Sha256)).Distinct()]);
    }

    // Of a file outside the manifest's folder, its own folder and name are enough.
    private static string Shorten(string relative) =>
        relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? string.Join('/', relative.Split('/').TakeLast(2)) : relative;

    internal sealed record Computer(string System, string Architecture, int Cores, string Runtime);

    internal sealed record Algorithm(string Label, string Solver, IReadOnlyList<string> Implementations, IReadOnlyDictionary<string, object?> Parameters);

    internal sealed record InputHash(string File, string Sha256);
}
