using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GridMaint.Input.Manifests;

namespace GridMaint.Running;

/// <summary>One solver on one scenario with one seed.</summary>
/// <param name="Scenario">What to solve.</param>
/// <param name="Solver">With what.</param>
/// <param name="Run">Counts from 1.</param>
/// <param name="Seed">Of the run's own generator.</param>
/// <param name="Key">A hash of all the input that decides the result.</param>
internal sealed record RunTask(Scenario Scenario, SolverEntry Solver, int Run, long Seed, string Key)
{
    /// <summary>Every run of a manifest: by scenario, then solver, then run.</summary>
    public static List<RunTask> AllOf(Manifest manifest)
    {
        var tasks = new List<RunTask>(manifest.RunCount);
        var solvers = manifest.Solvers.Select(solver => (Entry: solver, Changes: ChangedParameters(solver))).ToList();
        foreach (var scenario in manifest.Scenarios)
        {
            foreach (var (solver, changes) in solvers)
            {
                for (var run = 1; run <= manifest.RunsOf(solver); run++)
                {
                    // Stored runs are found by these two hashes, so what goes into them must never change.
                    var seed = manifest.Seeds?[run - 1]
                        ?? (long)(BinaryPrimitives.ReadUInt64BigEndian(Hash(manifest.Seed, scenario.Id.Network, scenario.Horizon, scenario.FecLimit, scenario.InterestRate, solver.Label, run)) >> 16);
                    var key = Hash(
                        scenario.Network.ContentHash, scenario.Horizon, scenario.FecLimit, scenario.InterestRate, Keys.NameOf(manifest.Discounting),
                        solver.Kind.Name, changes, solver.Kind.IsDeterministic ? 0 : seed);
                    tasks.Add(new RunTask(scenario, solver, run, seed, Convert.ToHexStringLower(key, 0, 16)));
                }
            }
        }

        return tasks;
    }

    public override string ToString() => $"{Solver.Label} run {Run} on {Scenario}";

    // Defaults belong to the implementation's hash, so a parameter added later does not orphan older runs.
    private static string ChangedParameters(SolverEntry solver) => string.Join(' ', solver.Kind.Parameters
        .Where(parameter => parameter.Get(solver.Options) != parameter.Get(solver.Kind.Defaults))
        .Select(parameter => string.Create(CultureInfo.InvariantCulture, $"{parameter.Key}={parameter.Get(solver.Options)}")));

    private static byte[] Hash(params object[] parts) =>
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts.Select(part => Convert.ToString(part, CultureInfo.InvariantCulture)))));
}
