using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Running;

/// <summary>One solver on one scenario with one seed.</summary>
/// <param name="Scenario">What to solve.</param>
/// <param name="Solver">The algorithm and its settings.</param>
/// <param name="Run">Counts from 1.</param>
/// <param name="Seed">Of the run's own generator.</param>
/// <param name="Key">A hash of all the input that decides the result.</param>
internal sealed record RunTask(Scenario Scenario, SolverEntry Solver, int Run, long Seed, string Key)
{
    // A derived seed keeps 48 bits, which a spreadsheet shows in full.
    private const int SeedBitsDropped = 16;
    private const int KeyBytes = 16;

    /// <summary>Every run of a manifest: by scenario, then solver, then run.</summary>
    public static List<RunTask> AllOf(Manifest manifest)
    {
        var settings = manifest.Solvers.ToDictionary(solver => solver, SettingsOf);
        var discounting = Discountings.NameOf(manifest.Discounting);

        // Stored runs are found by seed and key, so what goes into the two must never change.
        return
        [
            .. from scenario in manifest.Scenarios
               from solver in manifest.Solvers
               from run in Enumerable.Range(1, manifest.RunsOf(solver))
               let seed = manifest.Seeds?[run - 1] ?? DeriveSeed(manifest.Seed, scenario.Id, solver.Label, run)
               let usedSeed = solver.Kind.IsDeterministic ? 0 : seed
               let network = scenario.Network.ContentHash
               let key = Hash(network, scenario.Id.Point, discounting, solver.Kind.Name, settings[solver], usedSeed)
               select new RunTask(scenario, solver, run, seed, Convert.ToHexStringLower(key, 0, KeyBytes)),
        ];
    }

    public override string ToString() => $"{Solver.Label} run {Run} on {Scenario}";

    private static long DeriveSeed(long masterSeed, ScenarioId scenario, string label, int run)
    {
        var hash = Hash(masterSeed, scenario.Network, scenario.Point, label, run);
        return (long)(BinaryPrimitives.ReadUInt64BigEndian(hash) >> SeedBitsDropped);
    }

    // Defaults belong to the implementation's hash, so a parameter added later does not orphan older runs.
    private static string SettingsOf(SolverEntry solver)
    {
        if (solver.Program is { } program)
            solver = solver.With(program with { ParametersJson = program.ParametersInKeys });
        var settings = solver.ChangedSettings.Select(each => $"{each.Key}={SolverParameter.Spell(each.Value)}");
        return string.Join(' ', settings);
    }

    private static byte[] Hash(params object[] parts)
    {
        var lines = parts.Select(part => Convert.ToString(part, CultureInfo.InvariantCulture));
        return SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }
}
