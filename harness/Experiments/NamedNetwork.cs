using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>A file that was read, for the provenance.</summary>
internal sealed record InputFile(string Path, string Sha256);

internal sealed class NamedNetwork(string name, Network network, IReadOnlyList<InputFile> files)
{
    private readonly Lazy<string> contentHash = new(() => NetworkHash.Of(network));

    public string Name => name;

    public Network Network => network;

    public IReadOnlyList<InputFile> Files => files;

    /// <summary>
    /// Networks of different layouts are rival guesses at the same thing, so claims are judged on each apart.
    /// </summary>
    public string? Layout { get; private init; }

    /// <summary>
    /// The name of the network that this is a layout of. A filter that names it means all its layouts.
    /// </summary>
    public string? Original { get; private init; }

    /// <summary>
    /// Of what the files say and not of their bytes, so saving them again in Excel keeps the stored runs.
    /// </summary>
    public string ContentHash => contentHash.Value;

    public NamedNetwork AsLayout(string layout, string original) =>
        new(name, network, files) { Layout = layout, Original = original };
}
