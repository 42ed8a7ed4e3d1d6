using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Reporting.Localization;
using GridMaint.Statistics;

namespace GridMaint.Reporting.Tables;

/// <summary>The columns that name each row's scenario: its network, and every axis that the study uses.</summary>
internal static class ScenarioGroup
{
    public static ColumnGroup Of(Manifest manifest, IEnumerable<ScenarioSummary> rows, Wording words) =>
        Of(manifest, [.. rows.Select(row => (row.Scenario.Network.Name, row.Scenario))], words, shown: value => value);

    public static ColumnGroup Of(
        Manifest manifest, List<(string Name, Scenario Scenario)> rows, Wording words, Func<AxisValue, AxisValue> shown)
    {
        var network = DisplayColumn.OfText(words["network"], rows, row => words.Title(row.Name));
        DisplayColumn Column(Axis axis) => ColumnOf(axis, rows.Select(row => shown(row.Scenario[axis])), words);
        return new ColumnGroup("", [network, .. manifest.UsedAxes.Select(Column)]);
    }

    /// <summary>Says that a table was cut short, and which file has the rest. Null if it was not.</summary>
    public static string? Omission(int shown, int all, string file, Wording words) =>
        shown < all ? words["table.first-rows", shown, all, file] : null;

    private static DisplayColumn ColumnOf(Axis axis, IEnumerable<AxisValue> values, Wording words)
    {
        var mark = words.Numbers.NumberDecimalSeparator[0];
        var texts = values.Select(value => words.Show(axis, value)).ToList();
        if (!texts.TrueForAll(text => text.TrimEnd('%').All(letter => char.IsAsciiDigit(letter) || letter == mark)))
            return DisplayColumn.OfText(words.Heading(axis), texts, text => text);

        var decimals = texts.Max(text => DecimalsIn(text, mark));
        return DisplayColumn.OfNumbers(words.Heading(axis), texts, text => WithDecimals(text, decimals, mark));
    }

    private static int DecimalsIn(string text, char mark) =>
        text.TrimEnd('%').Split(mark) is [_, var fraction] ? fraction.Length : 0;

    private static string WithDecimals(string text, int decimals, char mark)
    {
        var number = text.TrimEnd('%');
        var missingMark = decimals > 0 && !number.Contains(mark) ? $"{mark}" : "";
        var zeros = new string('0', decimals - DecimalsIn(text, mark));
        return number + missingMark + zeros + text[number.Length..];
    }
}
