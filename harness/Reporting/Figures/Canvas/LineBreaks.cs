using System.Text.RegularExpressions;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>
/// Breaks a paragraph where that costs least, as TeX does. A line costs more the emptier it is, which balances the
/// lines, and a break costs more the closer its two sides belong together.
/// </summary>
internal static partial class LineBreaks
{
    private const double Line = 1;
    private const double WordAlone = 0.8;
    private const double BetweenWords = 0.15;
    private const double AfterHyphen = 0.8;
    private const double BesideNumber = 1.5;
    private const double InsideBrackets = 3;
    private const double InsideWord = 5;

    // Such as "FEC: ", which stays with its meaning.
    private const int LongestTerm = 5;

    // In running text, even lines matter more than in a title.
    private const int MostPiecesOfATitle = 20;
    private const double WeightInRunningText = 5;

    public static List<string> Of(string paragraph, float width, Func<string, float> widthOf)
    {
        IEnumerable<string> Fitting(string word) =>
            widthOf(word.TrimEnd()) <= width ? [word] : Letter().Matches(word).Select(letter => letter.Value);
        var pieces = Word().Matches(paragraph).SelectMany(word => Fitting(word.Value)).ToList();
        var starts = CheapestStarts(pieces, width, widthOf);

        List<string> lines = [];
        for (var end = pieces.Count; end > 0; end = starts[end])
            lines.Insert(0, string.Concat(pieces[starts[end]..end]).TrimEnd());
        return lines;
    }

    /// <summary>For a line that ends after so many pieces, the piece that it best starts with.</summary>
    private static int[] CheapestStarts(List<string> pieces, float width, Func<string, float> widthOf)
    {
        var widths = pieces.ConvertAll(piece => widthOf(piece));
        var space = widthOf(" ");
        var breaks = BreakCosts(pieces);
        var weight = pieces.Count > MostPiecesOfATitle ? WeightInRunningText : 1;
        var costs = new double[pieces.Count + 1];
        var starts = new int[pieces.Count + 1];
        for (var end = 1; end <= pieces.Count; end++)
        {
            costs[end] = double.PositiveInfinity;
            var used = pieces[end - 1].EndsWith(' ') ? -space : 0;
            for (var start = end - 1; start >= 0; start--)
            {
                used += widths[start];
                var isOnePiece = start == end - 1;
                if (used > width && !isOnePiece)
                    break;
                var emptiness = weight * Math.Pow(1 - (used / width), 2);
                var cost = costs[start] + Line + emptiness + breaks[end - 1] + (isOnePiece ? WordAlone : 0);
                if (cost < costs[end])
                    (costs[end], starts[end]) = (cost, start);
            }
        }

        return starts;
    }

    /// <summary>Of a break after each piece.</summary>
    private static List<double> BreakCosts(List<string> pieces)
    {
        List<double> costs = [];
        var depth = 0;
        foreach (var (piece, next) in pieces.Zip(pieces.Skip(1)))
        {
            depth += piece.Count(letter => letter is '(' or '[') - piece.Count(letter => letter is ')' or ']');
            costs.Add(BreakCost(piece, next[0], isInBrackets: depth > 0));
        }

        return [.. costs, 0];
    }

    private static double BreakCost(string piece, char next, bool isInBrackets) => piece switch
    {
        [.., ',' or ';' or '.', ' '] => isInBrackets ? BetweenWords : 0,
        [.., ' '] when next is '(' or '[' => 0,
        [.., ' '] when isInBrackets => InsideBrackets,
        [.., var last, ' '] when char.IsDigit(last) || char.IsDigit(next) || next == '×' => BesideNumber,
        [.., ':', ' '] => piece.Length > LongestTerm ? 0 : BesideNumber,
        [.., ' '] => BetweenWords,
        [.., '-'] => AfterHyphen,
        _ => InsideWord,
    };

    // Each piece keeps the space after it.
    [GeneratedRegex("[^ -]*-+ ?|[^ -]+ ?")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^ ][\p{M}\uDC00-\uDFFF]* ?")]
    private static partial Regex Letter();
}
