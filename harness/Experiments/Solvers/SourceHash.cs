using System.Collections.Concurrent;
using System.Text;

namespace GridMaint.Experiments.Solvers;

/// <summary>
/// Hashes a solver's own folder and the shared ones, so that editing one solver keeps the others' runs.
/// </summary>
internal static class SourceHash
{
    private static readonly string[] SharedFolders = ["Model", "Search"];
    private static readonly ConcurrentDictionary<string, string> ByFolder = new();

    /// <summary>The solver's folder is named by the last word of its options' namespace.</summary>
    public static string Of(Type options) => ByFolder.GetOrAdd(options.Namespace?.Split('.')[^1] ?? "", OfFolder);

    private static string OfFolder(string ownFolder)
    {
        var source = new StringBuilder();
        var files = Resources.Names.Where(name => IsSourceOf(ownFolder, WithSlashes(name)));
        foreach (var file in files.OrderBy(WithSlashes, StringComparer.Ordinal))
            source.Append(Resources.Text(file));
        return ShortHash.Of(source.ToString());
    }

    private static bool IsSourceOf(string ownFolder, string path) => path.Split('/') switch
    {
        ["solvers", _] => true,
        ["solvers", var folder, ..] => folder == ownFolder || SharedFolders.Contains(folder),
        _ => false,
    };

    private static string WithSlashes(string path) => path.Replace('\\', '/');
}
