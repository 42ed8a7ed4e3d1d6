using System.IO.Hashing;

namespace GridMaint.Files;

internal static class ContentHash
{
    /// <summary>Leaves out carriage returns, which git adds or removes when it converts line ends.</summary>
    public static string Of(string path)
    {
        const FileShare WithWriters = FileShare.ReadWrite | FileShare.Delete;
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, WithWriters, bufferSize: 0);
        var hash = new XxHash64();
        Span<byte> buffer = stackalloc byte[1 << 14];
        while (file.Read(buffer) is var length and > 0)
        {
            ReadOnlySpan<byte> chunk = buffer[..length];
            foreach (var piece in chunk.Split((byte)'\r'))
                hash.Append(chunk[piece]);
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }
}
