using GridMaint.Experiments.Grid;
using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>A file that was read, for the provenance.</summary>
internal sealed record InputFile(string Path, string Sha256);

/// <summary>The generated networks of one size.</summary>
/// <param name="Family">Begins their names, and is the same for all sizes.</param>
/// <param name="Assets">Of each.</param>
internal sealed record SizeGroup(string Family, int Assets)
{
    public string Name => $"{Family}-{Assets}";

    public string NameOf(int number) => $"{Name}-{number}";
}

internal sealed class NamedNetwork(string name, Network network, IReadOnlyList<InputFile> files)
{
    private readonly Lazy<string> contentHash = new(() => NetworkHash.Of(network));

    public string Name => name;

    public Network Network => network;

    public CondensedNetwork Condensed => field ??= new CondensedNetwork(network);

    public IReadOnlyList<InputFile> Files { get; private set; } = files;

    /// <summary>
    /// Networks of different layouts are rival guesses at the same thing, so claims are judged on each apart.
    /// </summary>
    public string? Layout { get; private init; }

    /// <summary>
    /// The name of the network that this is a layout of. A filter that names it means all its layouts.
    /// </summary>
    public string? Original { get; private init; }

    /// <summary>Null unless it is generated.</summary>
    public SizeGroup? SizeGroup { get; init; }

    /// <summary>The name that it shares with the generated networks of its size, or else its own.</summary>
    public string PoolName => SizeGroup?.Name ?? name;

    /// <summary>What a filter or a title may call it.</summary>
    public IEnumerable<string> Names => SizeGroup is null ? [name] : [name, SizeGroup.Name];

    /// <summary>
    /// Of what the files say and not of their bytes, so saving them again in Excel keeps the stored runs.
    /// </summary>
    public string ContentHash => contentHash.Value;

    public NamedNetwork AsLayout(string layout, string original) =>
        new(name, network, Files) { Layout = layout, Original = original };

    /// <summary>For a manifest that names the same network in two places.</summary>
    public void AddFilesOf(NamedNetwork copy) => Files = [.. Files.Union(copy.Files)];
}
