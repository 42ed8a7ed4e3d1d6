using System.Security.Cryptography;
using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>Stored runs are found by this hash, so for a given network it must never change.</summary>
internal static class NetworkHash
{
    public static string Of(Network network)
    {
        using var sha = SHA256.Create();
        var hashing = new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write);
        using (var writer = new BinaryWriter(new BufferedStream(hashing)))
        {
            WriteParts(writer, network);
            if (network.Types.Any(type => type.Per is not null))
                WriteQuantities(writer, network);
        }

        return Convert.ToHexStringLower(sha.Hash!);
    }

    private static void WriteParts(BinaryWriter writer, Network network)
    {
        Write(writer, [], network.Types.Count, network.Sections.Count, network.Assets.Count);
        foreach (var type in network.Types)
        {
            Write(writer, [type.Name], type.CorrectiveCost, type.FailureRate, type.Actions.Count);
            foreach (var action in type.Actions)
                Write(writer, [action.Name], action.Cost, action.Multiplier);
        }

        foreach (var section in network.Sections)
            Write(writer, [section.Name, section.Parent], section.Customers, section.BaseFailureRate);
        foreach (var asset in network.Assets)
            Write(writer, [asset.Id, asset.Section, asset.Type], asset.FailureRate ?? -1);
    }

    private static void WriteQuantities(BinaryWriter writer, Network network)
    {
        foreach (var (index, asset) in network.Assets.Index())
            writer.Write(network.TypeOf(index).Per is null ? 1 : asset.Quantity);
    }

    private static void Write(BinaryWriter writer, ReadOnlySpan<string?> names, params ReadOnlySpan<double> numbers)
    {
        foreach (var name in names)
            writer.Write(name ?? "");
        foreach (var number in numbers)
            writer.Write(number);
    }
}
