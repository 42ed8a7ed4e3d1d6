using System.Security.Cryptography;
using GridMaint.Experiments;

namespace GridMaint.Input;

/// <summary>The whole content of a user's file.</summary>
internal sealed record FileBytes(string Path, byte[] Bytes)
{
    /// <param name="path">The file to read.</param>
    /// <param name="maxBytes">The size past which it is refused.</param>
    /// <param name="problems">Told why, when the answer is null.</param>
    /// <param name="namedAt">Where the path was written, which is the place to correct if the file is missing.</param>
    public static FileBytes? Read(string path, int maxBytes, ProblemList problems, Location? namedAt = null)
    {
        if (!File.Exists(path))
        {
            var cause = namedAt is null ? "There is no such file." : $"There is no file {path}.";
            problems.Add(namedAt ?? new(path), cause, "Check the path and its spelling.");
            return null;
        }

        try
        {
            if (ReadAtMost(path, maxBytes) is { } content)
                return content;
            var cause = $"The file is larger than the limit of {maxBytes >> 20} MB.";
            problems.Add(new(path), cause, "Check that it is the right file, or split the study.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = $"The file cannot be read: {error.Message}";
            problems.Add(new(path), cause, "Close it in other programs and check its permissions.");
        }

        return null;
    }

    /// <summary>Works while Excel has the file open for writing.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public InputFile AsInput() => new(Path, Convert.ToHexStringLower(SHA256.HashData(Bytes)));

    private static FileBytes? ReadAtMost(string path, int maxBytes)
    {
        using var file = OpenShared(path);
        var length = file.CanSeek ? file.Length : 0;
        if (length > maxBytes)
            return null;

        // A pipe has no length, so the limit is also checked after reading.
        using var reader = new BinaryReader(file);
        var bytes = reader.ReadBytes(length > 0 ? (int)length : maxBytes + 1);
        return bytes.Length > maxBytes ? null : new FileBytes(path, bytes);
    }
}
