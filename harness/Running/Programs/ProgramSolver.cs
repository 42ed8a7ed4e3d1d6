using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Files;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>Gives a problem to a user's own program, and takes back the plan that it prints.</summary>
internal sealed class ProgramSolver(OutsideProgram program, double? timeLimit, long seed) : ISolver
{
    // A program needs time to start, and to print its plan once its limit has passed.
    private const double GraceSeconds = 2;
    private const double GraceShare = 0.1;

    private const int SpareOutputBytes = 1 << 20;
    private const int MostBytesPerCharacter = 4;

    // The year, quotes, commas and a line break.
    private const int RestOfARow = 13;

    public Solution Solve(
        Problem problem,
        Random random,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        // Each run has its own copy, so no program can spoil another's input.
        var folder = Directory.CreateTempSubdirectory("gridmaint-network-").FullName;
        try
        {
            WriteNetwork(problem.Network, folder);
            var call = new ProgramCall(program, (timeLimit * (1 + GraceShare)) + GraceSeconds, LongestPlan(problem));
            var answer = call.Run(Request(problem, folder), cancellation);
            return new Solution(ReadPlan(answer, problem));
        }
        finally
        {
            TryDelete(folder);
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

    private static void WriteNetwork(Network network, string folder)
    {
        foreach (var table in NetworkCsv.TablesOf(network))
        {
            using var file = File.Create(Path.Combine(folder, table.FileName));
            CsvFile.WriteVerbatim(file, table.Header, table.Rows);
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

    private static void TryDelete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system clears its temporary folder in time.
        }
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
