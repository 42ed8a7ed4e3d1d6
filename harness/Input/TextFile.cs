using System.Text;
using GridMaint.Experiments;

namespace GridMaint.Input;

/// <summary>A user's file, decoded from whatever Excel or Notepad saved.</summary>
internal sealed record TextFile(string Path, string Text, string Sha256)
{
    private static readonly Encoding Utf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16 = Strict16(bigEndian: false);
    private static readonly Encoding Utf16BigEndian = Strict16(bigEndian: true);

    // UTF-32 comes before UTF-16, whose mark begins its own.
    private static readonly Encoding[] Marked = [Utf8, Encoding.UTF32, Utf16, Utf16BigEndian];

    /// <summary>What Excel saves as plain "CSV" in Brazil.</summary>
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <inheritdoc cref="FileBytes.Read"/>
    public static TextFile? Read(string path, int maxBytes, ProblemList problems, Location? namedAt = null) =>
        FileBytes.Read(path, maxBytes, problems, namedAt) is { } content ? Decode(content, problems) : null;

    public static TextFile? Decode(FileBytes content, ProblemList problems)
    {
        var path = content.Path;
        if (Decode(content.Bytes) is not { } text || text.Contains('\0'))
        {
            const string Remedy = "Save it as text in UTF-8; in Excel, choose the type 'CSV UTF-8'.";
            problems.Add(new(path, 1), "The file is not plain text.", Remedy);
            return null;
        }

        if (StrayByteLine(content.Bytes) is { } line)
        {
            const string Cause = "The file is UTF-8, but this line holds a character in another encoding.";
            problems.Add(new(path, line), Cause, "Type the line's accents again, and save the file as UTF-8.");
            return null;
        }

        return new TextFile(path, text.TrimEnd('\x1A'), content.AsInput().Sha256);
    }

    /// <summary>The decoded text in UTF-8. A file that is just that already is not copied.</summary>
    public static byte[]? AsUtf8(FileBytes content, ProblemList problems)
    {
        var bytes = content.Bytes.AsSpan();
        var isPlain = !bytes.StartsWith(Utf8.Preamble) && bytes is not [.., 0x1A] && !bytes.Contains((byte)0);
        if (isPlain && System.Text.Unicode.Utf8.IsValid(bytes))
            return content.Bytes;
        return Decode(content, problems) is { } file ? Encoding.UTF8.GetBytes(file.Text) : null;
    }

    public InputFile AsInput() => new(Path, Sha256);

    private static UnicodeEncoding Strict16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: true, throwOnInvalidBytes: true);

    /// <summary>Reading such a file as Windows-1252 would garble all its other accents without a word.</summary>
    private static int? StrayByteLine(ReadOnlySpan<byte> bytes)
    {
        const char Undecodable = '\uFFFD';
        if (System.Text.Unicode.Utf8.IsValid(bytes) || bytes.Contains((byte)0))
            return null;
        var lenient = Encoding.UTF8.GetString(bytes);
        var accents = lenient.Count(letter => letter is >= 'À' and <= 'ÿ');
        if (accents < lenient.AsSpan().Count(Undecodable))
            return null;
        var beforeStray = lenient.AsSpan(0, lenient.IndexOf(Undecodable, StringComparison.Ordinal));
        return 1 + beforeStray.Count('\n');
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
