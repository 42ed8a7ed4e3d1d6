using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>A file that was read, for the provenance.</summary>
internal sealed record InputFile(string Path, string Sha256);

internal sealed class NamedNetwork(string name, Network network, IReadOnlyList<InputFile> files, string? layout = null)
{
    private readonly Lazy<string> contentHash = new(() => NetworkHash.Of(network));

    public string Name => name;

    public Network Network => network;

    public IReadOnlyList<InputFile> Files => files;

    /// <summary>Networks of different layouts are rival guesses at the same thing, so claims are judged on each apart.</summary>
    public string? Layout => layout;

    /// <summary>Of what the files say and not of their bytes, so saving them again in Excel keeps the stored runs.</summary>
    public string ContentHash => contentHash.Value;

    public NamedNetwork WithLayout(string? other) => new(name, network, files, other);
}
