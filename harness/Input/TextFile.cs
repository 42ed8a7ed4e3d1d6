using System.Security.Cryptography;
using System.Text;
using GridMaint.Experiments;

namespace GridMaint.Input;

/// <summary>A user's file, decoded from whatever Excel or Notepad saved.</summary>
internal sealed record TextFile(string Path, string Text, string Sha256)
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly Encoding Utf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(bigEndian: true, true, throwOnInvalidBytes: true);

    // UTF-32 comes before UTF-16, whose mark begins its own.
    private static readonly Encoding[] Marked = [Utf8, Encoding.UTF32, Utf16, Utf16BigEndian];

    /// <param name="path">The file to read.</param>
    /// <param name="maxBytes">The size past which it is refused.</param>
    /// <param name="problems">Told why, when the answer is null.</param>
    /// <param name="namedAt">Where the path was written, which is the place to correct if there is no such file.</param>
    public static TextFile? Read(string path, int maxBytes, ProblemList problems, Location? namedAt = null)
    {
        try
        {
            if (!File.Exists(path))
                problems.Add(namedAt ?? new(path), namedAt is null ? "There is no such file." : $"There is no file {path}.", "Check the path and its spelling.");
            else if (ReadAtMost(path, maxBytes) is not { } bytes)
                problems.Add(new(path), $"The file is larger than the limit of {maxBytes >> 20} MB.", "Check that it is the right file, or split the study.");
            else if (Decode(bytes) is not { } text || text.Contains('\0'))
                problems.Add(new(path, 1), "The file is not plain text.", "Save it as text in UTF-8; in Excel, choose the type 'CSV UTF-8'.");
            else if (StrayByteLine(bytes) is { } line)
                problems.Add(new(path, line), "The file is UTF-8, but this line holds a character in another encoding.", "Type the line's accents again, and save the file as UTF-8.");
            else
                return new TextFile(path, text.TrimEnd('\x1A'), Convert.ToHexStringLower(SHA256.HashData(bytes)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            problems.Add(new(path), $"The file cannot be read: {error.Message}", "Close it in other programs and check its permissions.");
        }

        return null;
    }

    public InputFile AsInput() => new(Path, Sha256);

    private static ArraySegment<byte>? ReadAtMost(string path, int maxBytes)
    {
        // Excel keeps its files open for writing.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var length = file.CanSeek ? file.Length : 0;
        if (length > maxBytes)
            return null;

        // A pipe has no length, so the limit is also checked while reading.
        using var content = new MemoryStream((int)length);
        var chunk = new byte[1 << 16];
        for (int read; content.Length <= maxBytes && (read = file.Read(chunk)) > 0;)
            content.Write(chunk, 0, read);
        return content.Length > maxBytes ? default(ArraySegment<byte>?) : new(content.GetBuffer(), 0, (int)content.Length);
    }

    /// <summary>Reading such a file as Windows-1252 would garble all its other accents without a word.</summary>
    private static int? StrayByteLine(ReadOnlySpan<byte> bytes)
    {
        if (System.Text.Unicode.Utf8.IsValid(bytes) || bytes.Contains((byte)0))
            return null;
        var lenient = Encoding.UTF8.GetString(bytes);
        var accents = lenient.Count(letter => letter is >= 'À' and <= 'ÿ');
        return accents >= lenient.AsSpan().Count('\uFFFD') ? 1 + lenient.AsSpan(0, lenient.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') : null;
    }

    private static string? Decode(ReadOnlySpan<byte> bytes)
    {
        try
        {
            foreach (var encoding in Marked)
            {
                if (bytes.StartsWith(encoding.Preamble))
                    return encoding.GetString(bytes[encoding.Preamble.Length..]).TrimStart('\uFEFF');
            }

            return bytes switch
            {
                [not 0, 0, ..] => Utf16.GetString(bytes),
                [0, not 0, ..] => Utf16BigEndian.GetString(bytes),
                _ => (System.Text.Unicode.Utf8.IsValid(bytes) ? Utf8 : Windows1252).GetString(bytes),
            };
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
