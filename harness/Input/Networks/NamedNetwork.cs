using System.Security.Cryptography;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>A file that was read, for the provenance.</summary>
internal sealed record InputFile(string Path, string Sha256)
{
    public InputFile(TextFile file)
        : this(file.Path, file.Sha256)
    {
    }
}

internal sealed class NamedNetwork(string name, Network network, IReadOnlyList<InputFile> files)
{
    private readonly Lazy<string> contentHash = new(() => Hash(network));

    public string Name => name;

    public Network Network => network;

    public IReadOnlyList<InputFile> Files => files;

    /// <summary>Of what the files say and not of their bytes, so saving them again in Excel keeps the stored runs.</summary>
    public string ContentHash => contentHash.Value;

    /// <summary>Whether plans over this horizon are within the size limit.</summary>
    public bool CheckSize(int horizon, Location where, ProblemList problems)
    {
        var fits = (long)network.Assets.Count * horizon <= Limits.PlanCells;
        if (!fits)
            problems.Add(where, $"{network.Assets.Count:N0} assets over {horizon} years are more than the limit of {Limits.PlanCells:N0} asset-years.", "Shorten the horizon or split the network.");
        return fits;
    }

    // Stored runs are found by this hash, so what goes into it must never change.
    private static string Hash(Network network)
    {
        using var sha = SHA256.Create();
        using (var writer = new BinaryWriter(new BufferedStream(new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write))))
        {
            void Write(ReadOnlySpan<string?> names, params ReadOnlySpan<double> numbers)
            {
                foreach (var text in names)
                    writer.Write(text ?? "");
                foreach (var number in numbers)
                    writer.Write(number);
            }

            Write([], network.Types.Count, network.Sections.Count, network.Assets.Count);
            foreach (var type in network.Types)
            {
                Write([type.Name], type.CorrectiveCost, type.FailureRate, type.Actions.Count);
                foreach (var action in type.Actions)
                    Write([action.Name], action.Cost, action.Multiplier);
            }

            foreach (var section in network.Sections)
                Write([section.Name, section.Parent], section.Customers, section.BaseFailureRate);
            foreach (var asset in network.Assets)
                Write([asset.Id, asset.Section, asset.Type], asset.FailureRate ?? -1);
        }

        return Convert.ToHexStringLower(sha.Hash!);
    }
}
