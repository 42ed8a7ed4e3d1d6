using GridMaint.Experiments.Solvers;

namespace GridMaint.Running.Store;

/// <summary>
/// The versions of a solver's code that give the same results, and so share their stored runs. A solver that has been
/// edited has another hash, and shares with none. See docs/development.md.
/// </summary>
internal static class SameResults
{
    // Version 1.2 could fail to prove an optimum that later ones prove. What it did prove still holds.
    private const string ExactWithFewerProofs = "cafaa598";

    /// <summary>The hashes of each solver's code: those of releases, and last of all today's.</summary>
    public static IReadOnlyDictionary<string, string[]> Hashes { get; } = new Dictionary<string, string[]>
    {
        ["agh"] = ["b577fde5", "59bb6a04", "f710d6be"],
        ["agh-plain"] = ["0069a660", "a5fe64b0", "111f8da3"],
        ["bps"] = ["e2eb36a9", "9b1ed803", "d3a80e85"],
        ["bps-plain"] = ["d1fecb2e", "6c601c5a", "07459e22"],
        ["exact"] = ["cafaa598", "77eb405b", "5874bb47"],
        ["greedy"] = ["849f8f9b", "653c2d2d"],
    };

    /// <summary>The earlier versions with this one's results, the newest first.</summary>
    public static IEnumerable<string> Before(SolverEntry solver) =>
        Hashes.GetValueOrDefault(solver.Kind.Name) is [.. var earlier, var today] && today == solver.Implementation
            ? Enumerable.Reverse(earlier)
            : [];

    /// <summary>Whether a run that some version stored may stand for one of this solver's.</summary>
    public static bool Hold(SolverEntry solver, string implementation, RunStatus status)
    {
        var mayLackProof = implementation == ExactWithFewerProofs && status == RunStatus.Feasible;
        return implementation == solver.Implementation || (Before(solver).Contains(implementation) && !mayLackProof);
    }
}
