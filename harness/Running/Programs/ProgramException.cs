namespace GridMaint.Running;

/// <summary>An outside program misbehaved. Its run fails with this whole message.</summary>
internal sealed class ProgramException(string cause, string endOfErrors = "") : Exception(Describe(cause, endOfErrors))
{
    private static string Describe(string cause, string endOfErrors) =>
        endOfErrors.Length == 0 ? cause : $"{cause} Its standard error ends with:\n{endOfErrors}";
}
