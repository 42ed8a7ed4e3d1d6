using System.Globalization;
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

    /// <summary>Plain numbers all get the decimals of the one that needs most, so that they line up.</summary>
    private static DisplayColumn ColumnOf(Axis axis, IEnumerable<AxisValue> shown, Wording words)
    {
        var values = shown.ToList();
        var texts = values.ConvertAll(value => axis.Show(value, CultureInfo.InvariantCulture));
        if (values.Exists(value => value is SlackLimit or YearlyLimits) || texts.Exists(text => text.Contains('E')))
        {
            var hasShares = values.Exists(value => value is SlackLimit { IsSettled: true });
            var heading = hasShares ? words["with-slack", words.Heading(axis)] : words.Heading(axis);
            return DisplayColumn.OfText(heading, values, value => words.Show(axis, value));
        }

        var percentSign = texts[0].EndsWith('%') ? "%" : "";
        var pattern = NumberPattern.Fixed(texts.Max(DecimalsIn)) + percentSign;
        DisplayCell Cell(AxisValue value) =>
            new(words.Number(value.Number, pattern)) { Number = new CellNumber(value.Number, pattern) };
        return DisplayColumn.Of(words.Heading(axis), values, Cell);
    }

    private static int DecimalsIn(string text) => text.TrimEnd('%').Split('.') is [_, var part] ? part.Length : 0;
}
