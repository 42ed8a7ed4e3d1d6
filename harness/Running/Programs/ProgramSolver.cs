using System.Diagnostics;
using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>Gives a problem to a user's own program, and takes back the best plan that it prints.</summary>
internal sealed class ProgramSolver(OutsideProgram program, SolverStart start, ISet<string> warnings) : ISolver
{
    private const int FirstLineLength = 1024;

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        using var network = new TemporaryNetwork();
        network.Write(problem.Network);
        try
        {
            var request = Request(problem, network.Folder);
            var clock = Stopwatch.StartNew();
            var call = new ProgramCall(program, start, problem, () => clock.Elapsed.TotalSeconds);
            return call.Run(request, warnings, cancellation);
        }
        catch (ProgramException error) when (ScriptWithWindowsLineEnds() is { } script)
        {
            const string Remedy = "Save it with LF line ends, or run dos2unix on it.";
            var cause = $"{script} has Windows line ends (CRLF). {Remedy} {error.Message}";
            throw new ProgramException(cause) { FoundNoPlan = error.FoundNoPlan };
        }
    }

    /// <summary>Outside Windows, shells and the #! line take a carriage return for part of the last word.</summary>
    private string? ScriptWithWindowsLineEnds()
    {
        var isShell = Path.GetFileName(program.Command[0]) is "sh" or "bash" or "dash" or "zsh";
        var script = program.Command.ElementAtOrDefault(isShell ? 1 : 0);
        var path = Path.Combine(program.Folder, script ?? "");
        if (OperatingSystem.IsWindows() || !File.Exists(path))
            return null;

        var head = new char[FirstLineLength];
        using var reader = new StreamReader(path);
        var text = new string(head, 0, reader.ReadBlock(head));
        var isScript = isShell || text.StartsWith("#!", StringComparison.Ordinal);
        return isScript && text.Contains("\r\n", StringComparison.Ordinal) ? script : null;
    }

    private string Request(Problem problem, string networkFolder) => new JsonObject
    {
        ["network"] = networkFolder,
        ["horizon"] = problem.Horizon,
        ["fec_limits"] = new JsonArray([.. problem.FecLimits.Select(limit => JsonValue.Create(limit))]),
        ["interest_rate"] = problem.InterestRate,
        ["discounting"] = Discountings.NameOf(problem.Discounting),
        ["seed"] = start.Seed,
        ["seed32"] = start.Seed % (1L << 31),
        ["time_limit"] = start.TimeLimit,
        ["parameters"] = JsonNode.Parse(program.ParametersJson),
    }.ToJsonString();
}
