using GridMaint.Experiments;
using GridMaint.Experiments.Grid;

namespace GridMaint.Reporting;

/// <summary>Parts of file names made from users' text: safe on any system, and distinct if the texts are.</summary>
internal static class FileNames
{
    private const int LongestPart = 32;

    /// <summary>The network and the given axes, by default all that the scenario sets.</summary>
    public static string Of(Scenario scenario, IEnumerable<Axis>? axes = null)
    {
        var parts = (axes ?? scenario.GivenAxes).Select(axis => axis.FileNamePart(scenario[axis]));
        return string.Join('-', parts.Prepend(Of(scenario.Network.Name)));
    }

    public static string Of(string text)
    {
        var safe = string.Concat(text.Take(LongestPart).Select(MakeSafe));
        return safe == text ? safe : $"{safe}-{ShortHash.Of(text)}";
    }

    // A name that began with a dash would pass for a flag.
    private static char MakeSafe(char letter, int position) =>
        char.IsLetterOrDigit(letter) || (letter == '-' && position > 0) ? letter : '_';
}
