using GridMaint.Experiments;
using GridMaint.Files;

namespace GridMaint.Running.Store;

/// <summary>A manifest with what a store holds of it.</summary>
internal sealed record StoredStudy(Manifest Manifest, IReadOnlyList<FoundRun> Runs, RunStore Store)
{
    public bool IsEmpty => Runs.All(run => run.Implementation is null);

    private int Finished => Runs.Count(run => run.IsFinished);

    /// <param name="manifest">What is asked for.</param>
    /// <param name="firstRelease">Reads the manifest as it was first released, if it has changed since.</param>
    /// <param name="output">Where the store is.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static StoredStudy Open(
        Manifest manifest, Func<Manifest?> firstRelease, OutputFolders output, CancellationToken cancellation)
    {
        var store = new RunStore(output.Store);
        StoredStudy Find(Manifest version)
        {
            var runs = store.FindFromAnyVersion(RunTask.AllOf(version), cancellation);
            return new StoredStudy(version, runs, store);
        }

        var current = Find(manifest);
        if (current.Finished == manifest.RunCount || firstRelease() is not { } earlier)
            return current;

        // The two may share the exact solver's runs, so finding some of them proves nothing.
        var released = Find(earlier);
        var wroteTheStore = released.Finished == earlier.RunCount || released.Finished > current.Finished;
        return wroteTheStore ? released : current;
    }
}
