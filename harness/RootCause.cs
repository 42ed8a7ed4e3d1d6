namespace GridMaint;

internal static class RootCause
{
    /// <summary>The first line of the innermost error. The log has the rest.</summary>
    public static string Of(Exception error) => error.GetBaseException().Message.Split('\n')[0].Trim();
}
