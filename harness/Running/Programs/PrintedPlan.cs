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

    private readonly Network network;
    private readonly Plan plan;
    private readonly Dictionary<string, int> assets;
    private readonly HashSet<(int Asset, int Year)> seen = [];

    private PrintedPlan(Problem problem)
    {
        network = problem.Network;
        plan = new Plan(network.Assets.Count, problem.Horizon);
        assets = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, asset) in network.Assets.Index())
            assets[asset.Id] = index;
    }

    /// <exception cref="FormatException">With the line and the cause.</exception>
    public static Plan Read(byte[] output, Problem problem)
    {
        // On Windows many languages print in the old code page unless told otherwise.
        var isUtf8 = System.Text.Unicode.Utf8.IsValid(output);
        var encoding = isUtf8 ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = encoding.GetString(output).TrimStart('\uFEFF');
        var printed = new PrintedPlan(problem);
        var hasHeader = false;
        foreach (var (line, cells) in Rows(text))
        {
            var fault = hasHeader ? printed.Take(cells) : CheckHeader(cells);
            if (fault is not null)
                throw new FormatException($"Line {line} of its output, {Quote(string.Join(',', cells))}, {fault}.");
            hasHeader = true;
        }

        if (!hasHeader)
            throw new FormatException($"It printed no plan; even an empty one has the header {HeaderLine}.");
        return printed.plan;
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
    private string? Take(string[] cells)
    {
        if (cells is not [var id, var yearText, var actionName])
            return $"does not have the {Header.Length} cells of the header";
        if (!assets.TryGetValue(id, out var asset))
            return "names equipment that is not in the network";
        if (!int.TryParse(yearText, CultureInfo.InvariantCulture, out var year) || year < 1 || year > plan.Horizon)
            return $"has no year from 1 to {plan.Horizon}";

        var actions = network.TypeOf(asset).Actions.Select(action => action.Name).ToList();
        var chosen = actions.FindIndex(name => name.Equals(actionName, StringComparison.OrdinalIgnoreCase));
        if (chosen < 0)
            return "names an action that its type does not have";
        if (!seen.Add((asset, year)))
            return "repeats an asset and year";
        plan[asset, year] = chosen;
        return null;
    }
}
