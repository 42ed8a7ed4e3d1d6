namespace GridMaint.Input;

internal sealed record InputProblem(Location Where, string Cause, string Remedy)
{
    public override string ToString() => $"{Where}: error: {Cause} {Remedy}";
}

/// <summary>Bad input. The command prints each problem and exits with 2.</summary>
internal sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public InputException(Location where, string cause, string remedy)
        : this([new InputProblem(where, cause, remedy)])
    {
    }
}
