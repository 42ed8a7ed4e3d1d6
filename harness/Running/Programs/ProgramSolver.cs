using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>Gives a problem to a user's own program, and takes back the plan that it prints.</summary>
internal sealed class ProgramSolver(OutsideProgram program, double? timeLimit, long seed) : ISolver
{
    // A program needs time to start, and to print its plan once its limit has passed.
    private const double GraceSeconds = 2;
    private const double GraceShare = 0.1;

    private const int SpareOutputBytes = 1 << 20;
    private const int FirstLineLength = 1024;
    private const int MostBytesPerCharacter = 4;

    // The year, quotes, commas and a line break.
    private const int RestOfARow = 13;

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        using var network = new TemporaryNetwork();
        network.Write(problem.Network);
        var call = new ProgramCall(program, (timeLimit * (1 + GraceShare)) + GraceSeconds, LongestPlan(problem));
        try
        {
            return new Solution(ReadPlan(call.Run(Request(problem, network.Folder), cancellation), problem));
        }
        catch (ProgramException error) when (ScriptWithWindowsLineEnds() is { } script)
        {
            const string Remedy = "Save it with LF line ends, or run dos2unix on it.";
            throw new ProgramException($"{script} has Windows line ends (CRLF). {Remedy} {error.Message}");
        }
    }

    private static Plan ReadPlan(ProgramAnswer answer, Problem problem)
    {
        try
        {
            var plan = PrintedPlan.Read(answer.Output, problem);
            if (Excess.Of(problem, problem.Evaluate(plan)) is { } excess)
                throw new ProgramException($"Its plan has {excess}.", answer.EndOfErrors);
            return plan;
        }
        catch (FormatException error)
        {
            throw new ProgramException(error.Message, answer.EndOfErrors);
        }
    }

    /// <summary>More bytes than a plan that lists every cell could take.</summary>
    private static int LongestPlan(Problem problem)
    {
        var longestAction = problem.Network.Types.SelectMany(type => type.Actions).Max(action => action.Name.Length);
        var charactersAYear = problem.Network.Assets.Sum(asset => (long)asset.Id.Length + longestAction + RestOfARow);
        var bytes = MostBytesPerCharacter * charactersAYear * problem.Horizon;
        return (int)Math.Min(int.MaxValue / 2, SpareOutputBytes + bytes);
    }

    /// <summary>Outside Windows, shells and the #! line take a carriage return for part of the last word.</summary>
    private string? ScriptWithWindowsLineEnds()
    {
        var isShell = Path.GetFileName(program.Command[0]) is "sh" or "bash" or "dash" or "zsh";
        var script = program.Command.ElementAtOrDefault(isShell ? 1 : 0);
        var path = Path.Combine(program.Folder, script ?? "");
        if (OperatingSystem.IsWindows() || !File.Exists(path))
            return null;

        var start = new char[FirstLineLength];
        using var reader = new StreamReader(path);
        var text = new string(start, 0, reader.ReadBlock(start));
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
        ["seed"] = seed,
        ["time_limit"] = timeLimit,
        ["parameters"] = JsonNode.Parse(program.ParametersJson),
    }.ToJsonString();
}
