using System.Diagnostics;
using GridMaint.Files;
using GridMaint.Solvers;

namespace GridMaint.Running.Programs;

/// <summary>A temporary copy of a network. Each run has its own, so no program can spoil another's input.</summary>
internal sealed class TemporaryNetwork : IDisposable
{
    // The folder's name says whose it is, so that a later run can tell if it was left behind.
    private static readonly string Prefix = $"gridmaint-network-{ShortHash.Of(Environment.MachineName)}-";

    public string Folder { get; } = Directory.CreateTempSubdirectory($"{Prefix}{Environment.ProcessId}-").FullName;

    /// <summary>Removes the folders of processes that were killed.</summary>
    public static void RemoveAbandoned()
    {
        if (!Directory.Exists(Path.GetTempPath()))
            return;
        foreach (var folder in Directory.GetDirectories(Path.GetTempPath(), $"{Prefix}*", new EnumerationOptions()))
        {
            var owner = Path.GetFileName(folder)[Prefix.Length..].Split('-')[0];
            if (int.TryParse(owner, out var processId) && HasEnded(processId))
                TryDelete(folder);
        }
    }

    public void Write(Network network)
    {
        foreach (var table in NetworkCsv.TablesOf(network))
        {
            using var file = File.Create(Path.Combine(Folder, table.FileName));
            CsvFile.WriteVerbatim(file, table.Header, table.Rows);
        }
    }

    public void Dispose() => TryDelete(Folder);

    private static bool HasEnded(int processId)
    {
        try
        {
            Process.GetProcessById(processId).Dispose();
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }

    private static void TryDelete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A later run tries again.
        }
    }
}
