using System.Collections.Concurrent;

namespace GridMaint.Experiments.Solvers;

/// <summary>
/// Hashes the code that decides a solver's results: the model, the harness's part in a run, and every file that the
/// solver reaches by naming its types. Comments, layout and other solvers' files change nothing.
/// </summary>
/// <param name="paths">Of the source files, such as solvers/Search/Budget.cs.</param>
/// <param name="read">Gives a file's text.</param>
internal sealed class SourceHash(IReadOnlyList<string> paths, Func<string, string> read)
{
    private const string Model = "Model";
    private const string Search = "Search";

    private readonly ConcurrentDictionary<string, SourceFile> files = new();

    public static IReadOnlyList<string> BuiltInPaths { get; } =
        [.. Resources.Names.Where(name => name.EndsWith(".cs", StringComparison.Ordinal))];

    public static SourceHash BuiltIn { get; } = new(BuiltInPaths, Resources.Text);

    public string Of(Type solver)
    {
        // By content, so that moving a file changes nothing either.
        var code = FilesOf(solver).Select(path => File(path).Code).Order(StringComparer.Ordinal);
        return ShortHash.Of(string.Join('\n', code));
    }

    /// <summary>The solver's folder is named by the last word of its namespace.</summary>
    public HashSet<string> FilesOf(Type solver)
    {
        var ownFolder = solver.Namespace?.Split('.')[^1];
        bool IsRoot(string path) => FolderOf(path) is var folder
            && (folder is null or Model || (folder == ownFolder && File(path).Declared.Contains(solver.Name)));

        var reached = paths.Where(IsRoot).ToHashSet();
        var unread = new Stack<string>(reached);
        while (unread.TryPop(out var path))
        {
            foreach (var used in UsedBy(path).Where(reached.Add))
                unread.Push(used);
        }

        return reached;
    }

    /// <summary>Null for a file outside the folders of the solvers' library.</summary>
    private static string? FolderOf(string path) =>
        path.Split('/', '\\') is ["solvers", var folder, _, ..] ? folder : null;

    private IEnumerable<string> UsedBy(string user)
    {
        if (FolderOf(user) is not { } ownFolder)
            return [];

        var mentioned = File(user).Mentioned;
        bool IsVisible(string? folder) => folder == ownFolder || folder == Search || mentioned.Contains(folder ?? "");
        return paths.Where(path => IsVisible(FolderOf(path)) && File(path).Declared.Any(mentioned.Contains));
    }

    private SourceFile File(string path) => files.GetOrAdd(path, _ => new SourceFile(read(path)));
}
