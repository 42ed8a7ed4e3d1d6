namespace GridMaint.Input;

/// <summary>
/// Unicode normalisation (Standard Annex 15). The program runs without the ICU library, which many cluster nodes
/// lack, and <see cref="string.Normalize()"/> then leaves text as it is.
/// </summary>
internal static class UnicodeForms
{
    // Up to here every character is in form C, and none combines with another.
    private const char LastPlain = '\u02FF';

    private static readonly Dictionary<int, int> CombiningClasses = [];
    private static readonly Dictionary<int, (bool IsCanonical, int[] Parts)> Decompositions = [];
    private static readonly Dictionary<(int, int), int> Compositions = [];
    private static readonly Lazy<bool> Tables = new(ReadTables);

    /// <summary>Form C: each accented letter is one character.</summary>
    public static string Composed(string text) => text.AsSpan().ContainsAnyExceptInRange('\0', LastPlain)
        ? TextOf(Compose(Decompose(text, isCanonical: true)))
        : text;

    /// <summary>Form KD, but for Hangul syllables: accents follow their letters, and º is o.</summary>
    public static string Decomposed(string text) => TextOf(Decompose(text, isCanonical: false));

    private static string TextOf(List<int> codes) => string.Concat(codes.Select(char.ConvertFromUtf32));

    private static int ClassOf(int code) => CombiningClasses.GetValueOrDefault(code);

    private static List<int> Decompose(string text, bool isCanonical)
    {
        _ = Tables.Value;
        var codes = new List<int>(text.Length);
        foreach (var letter in text.EnumerateRunes())
            Add(letter.Value);
        return codes;

        void Add(int code)
        {
            if (Decompositions.TryGetValue(code, out var mapping) && (mapping.IsCanonical || !isCanonical))
            {
                Array.ForEach(mapping.Parts, Add);
                return;
            }

            // The marks on one letter are kept in the order of their classes.
            var rank = ClassOf(code);
            var place = rank == 0 ? codes.Count : codes.FindLastIndex(earlier => ClassOf(earlier) <= rank) + 1;
            codes.Insert(place, code);
        }
    }

    private static List<int> Compose(List<int> codes)
    {
        var composed = new List<int>(codes.Count);
        var letter = -1;
        foreach (var code in codes)
        {
            var isBlocked = letter < 0 || (letter < composed.Count - 1 && ClassOf(composed[^1]) >= ClassOf(code));
            if (!isBlocked && Join(composed[letter], code) is { } joined)
            {
                composed[letter] = joined;
                continue;
            }

            if (ClassOf(code) == 0)
                letter = composed.Count;
            composed.Add(code);
        }

        return composed;
    }

    // The standard gives Hangul syllables by a formula: 19 first consonants, 21 vowels and 28 endings.
    private static int? Join(int first, int second) => (first, second) switch
    {
        ( >= 0x1100 and <= 0x1112, >= 0x1161 and <= 0x1175) =>
            0xAC00 + ((((first - 0x1100) * 21) + second - 0x1161) * 28),
        ( >= 0xAC00 and <= 0xD7A3, >= 0x11A8 and <= 0x11C2) when (first - 0xAC00) % 28 == 0 => first + second - 0x11A7,
        _ => Compositions.TryGetValue((first, second), out var joined) ? joined : null,
    };

    private static bool ReadTables()
    {
        static int Hex(string digits) => Convert.ToInt32(digits, fromBase: 16);

        foreach (var line in Resources.Text("unicode-forms.txt").Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line.Split(' ') is not [not "#" and var digits, var kind, .. var rest])
                continue;
            var (code, numbers) = (Hex(digits), Array.ConvertAll(rest, Hex));
            if (kind == "class")
                CombiningClasses[code] = numbers[0];
            else
                Decompositions[code] = (kind != "like", numbers);
            if (kind == "joins")
                Compositions[(numbers[0], numbers[1])] = code;
        }

        return true;
    }
}
