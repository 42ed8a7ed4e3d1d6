using GridMaint.Experiments;
using GridMaint.Experiments.Grid;

namespace GridMaint.Reporting;

/// <summary>Parts of file names made from users' text: safe on any system, and distinct if the texts are.</summary>
internal static class FileNames
{
    private const int LongestPart = 32;

    public static string Of(Scenario scenario) => Of(scenario.Network.Name, scenario.GivenValues);

    public static string Of(string network, IEnumerable<(Axis Axis, AxisValue Value)> values) =>
        string.Join('-', values.Select(each => each.Axis.FileNamePart(each.Value)).Prepend(Of(network)));

    public static string Of(string text)
    {
        var safe = string.Concat(text.Take(LongestPart).Select(MakeSafe));
        return safe == text ? safe : $"{safe}-{ShortHash.Of(text)}";
    }

    // A name that began with a dash would pass for a flag.
    private static char MakeSafe(char letter, int position) =>
        char.IsLetterOrDigit(letter) || (letter == '-' && position > 0) ? letter : '_';
}
