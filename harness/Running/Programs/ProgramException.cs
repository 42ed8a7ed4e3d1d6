using System.Text;

namespace GridMaint.Running.Programs;

/// <summary>An outside program misbehaved. Its run fails with this whole message.</summary>
internal sealed class ProgramException(string cause, string endOfErrors = "") : Exception(Describe(cause, endOfErrors))
{
    /// <summary>Whether it only lacked a feasible plan in time, which another start may still find.</summary>
    public bool FoundNoPlan { get; init; }

    /// <summary>What a program printed, without the control characters that could rewrite the user's screen.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? " " : $"{rune}"));

    private static string Describe(string cause, string endOfErrors) =>
        endOfErrors.Length == 0 ? cause : $"{cause} Its standard error ends with:\n{endOfErrors}";
}
