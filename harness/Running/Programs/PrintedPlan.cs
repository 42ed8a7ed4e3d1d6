using System.Globalization;
using System.Text;
using CsvHelper;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>
/// Reads the plan that a program printed. Unlike a person's file, it must be clean CSV with nothing around it.
/// </summary>
internal sealed class PrintedPlan
{
    private const int LongestQuote = 60;
    private const string HeaderLine = "equipment,year,action";

    private static readonly string[] Header = HeaderLine.Split(',');

    private readonly Problem problem;
    private readonly Dictionary<string, int> assets = new(StringComparer.OrdinalIgnoreCase);

    public PrintedPlan(Problem problem)
    {
        this.problem = problem;
        foreach (var (index, asset) in problem.Network.Assets.Index())
            assets[asset.Id] = index;
    }

    /// <param name="output">One plan.</param>
    /// <param name="linesBefore">That the program printed earlier.</param>
    /// <exception cref="FormatException">With the line and the cause.</exception>
    public Plan Read(ReadOnlySpan<byte> output, long linesBefore)
    {
        // On Windows many languages print in the old code page unless told otherwise.
        var isUtf8 = System.Text.Unicode.Utf8.IsValid(output);
        var encoding = isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = encoding.GetString(output).TrimStart('\uFEFF');
        var advice = isUtf8 ? "" : " Its output is not UTF-8, so accents may be misread: make it print UTF-8.";

        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        var seen = new HashSet<(int Asset, int Year)>();
        var hasHeader = false;
        foreach (var (line, cells) in Rows(text))
        {
            if ((hasHeader ? Take(cells, plan, seen) : CheckHeader(cells)) is { } fault)
            {
                var row = Quote(string.Join(',', cells));
                throw new FormatException($"Line {linesBefore + line} of its output, {row}, {fault}.{advice}");
            }

            hasHeader = true;
        }

        if (!hasHeader)
            throw new FormatException($"It printed no plan. Even an empty plan has the header {HeaderLine}.");
        return plan;
    }

    private static IEnumerable<(long Line, string[] Cells)> Rows(string text)
    {
        var options = new CsvReaderOptions { Separator = ',', HasHeader = false, TrackLineNumbers = true };
        using var reader = CsvReader.FromText(text, options);
        while (reader.Read())
        {
            string[] cells = [.. reader.Current.ToArray().Select(cell => cell.Trim())];
            if (cells.Any(cell => cell.Length > 0))
                yield return (reader.LineNumber, cells);
        }
    }

    private static string? CheckHeader(string[] cells) => cells.SequenceEqual(Header, StringComparer.OrdinalIgnoreCase)
        ? null
        : $"is not the header {HeaderLine}; print all else to standard error";

    private static string Quote(string text) =>
        $"'{ProgramException.Printable(text[..Math.Min(text.Length, LongestQuote)])}'";

    /// <summary>Returns what is wrong with the row, if anything.</summary>
    private string? Take(string[] cells, Plan plan, HashSet<(int Asset, int Year)> seen)
    {
        if (cells is not [var id, var yearText, var actionName])
            return $"does not have the {Header.Length} cells of the header";
        if (!assets.TryGetValue(id, out var asset))
            return "names equipment that is not in the network";
        if (!int.TryParse(yearText, CultureInfo.InvariantCulture, out var year) || year < 1 || year > plan.Horizon)
            return $"has no year from 1 to {plan.Horizon}";

        var actions = problem.Network.TypeOf(asset).Actions.Select(action => action.Name).ToList();
        var chosen = actions.FindIndex(name => name.Equals(actionName, StringComparison.OrdinalIgnoreCase));
        if (chosen < 0)
            return "names an action that its type does not have";
        if (!seen.Add((asset, year)))
            return "repeats an asset and year";
        plan[asset, year] = chosen;
        return null;
    }
}
