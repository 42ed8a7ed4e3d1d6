using System.Security.Cryptography;
using System.Text;
using GridMaint.Solvers;

namespace GridMaint.Running;

/// <summary>An algorithm that a manifest can name.</summary>
/// <param name="Name">As manifests spell it.</param>
/// <param name="Defaults">Its options when the manifest sets none.</param>
/// <param name="Create">Called for each run, so that no state passes between runs.</param>
/// <param name="IsDeterministic">Whether it ignores the seed, and so runs once per scenario.</param>
/// <param name="Note">What a reader of its results must know.</param>
/// <param name="Implementation">Changes whenever the code behind its results does.</param>
internal sealed record SolverKind(string Name, SolverOptions Defaults, Func<SolverOptions, ISolver> Create, bool IsDeterministic, string? Note, string Implementation)
{
    public IReadOnlyList<SolverParameter> Parameters { get; } = SolverParameter.AllOf(Defaults.GetType());

    public static SolverKind Of<TOptions>(string name, Func<TOptions, ISolver> create, bool isDeterministic = false, string? note = null)
        where TOptions : SolverOptions, new() =>
        new(name, new TOptions(), options => create((TOptions)options), isDeterministic, note, HashSource(typeof(TOptions).Namespace?.Split('.')[^1]));

    /// <summary>Hashes the solver's own folder and the shared ones, so that editing one solver keeps the others' runs.</summary>
    private static string HashSource(string? ownFolder)
    {
        var source = new StringBuilder();
        if (ownFolder == nameof(Solvers.Exact))
            source.Append(typeof(SolverOptions).Assembly.GetReferencedAssemblies().First(library => library.Name == "Google.OrTools").Version);
        foreach (var (path, resource) in Resources.Names.Select(name => (Path: name.Replace('\\', '/'), Resource: name)).OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            if (path.Split('/') is ["solvers", var folder, .. var rest] && (rest is [] || folder is "Model" or "Search" || folder == ownFolder))
                source.Append(Resources.Text(resource));
        }

        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(source.ToString())))[..8];
    }
}
