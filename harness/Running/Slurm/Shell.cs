using System.Runtime.InteropServices;

namespace GridMaint.Running.Slurm;

/// <summary>Writes scripts for sh that start this program, whatever environment a job is given.</summary>
internal static class Shell
{
    private const string RollForward = "DOTNET_ROLL_FORWARD";

    /// <summary>Inside single quotes the shell changes nothing, so only the quote itself needs care.</summary>
    public static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public static string ThisProgram()
    {
        var program = Environment.ProcessPath!;
        var isStartedByDotnet = Path.GetFileNameWithoutExtension(program) == "dotnet";
        return isStartedByDotnet ? $"{Quote(program)} {Quote(typeof(Shell).Assembly.Location)}" : Quote(program);
    }

    public static string Script(string command) => $"#!/bin/sh\n{string.Concat(Exports())}{command}\n";

    // Under --export=NONE a job would not find a .NET that is installed in the user's home.
    private static IEnumerable<string> Exports()
    {
        var runtime = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory());
        if (runtime.Parent?.Parent is { Name: "shared", Parent: { } root })
            yield return $"export DOTNET_ROOT={Quote(root.FullName)}\n";
        if (Environment.GetEnvironmentVariable(RollForward) is { } policy)
            yield return $"export {RollForward}={Quote(policy)}\n";

        // A job's log is kept in the results folder.
        yield return $"export {Terminal.ShortPathsVariable}=1\n";
    }
}
