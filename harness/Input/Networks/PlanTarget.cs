using GridMaint.Experiments;

namespace GridMaint.Input.Networks;

/// <summary>Where a plan is to be written. It is judged by its content, since one file can have many paths.</summary>
/// <param name="Path">With symbolic links followed.</param>
/// <param name="IsEmpty">Whether it exists with nothing in it, as a device or a pipe does.</param>
internal sealed record PlanTarget(string Path, bool IsEmpty)
{
    /// <exception cref="InputException">Something other than a plan is there.</exception>
    public static PlanTarget Of(string written, NamedNetwork network, Location namedAt)
    {
        const string Remedy = "Name another file, like plan.csv.";
        if (written.Length == 0 || Directory.Exists(written))
            throw new InputException(namedAt, $"{Names.Quote(written)} is a folder.", Remedy);
        if (!File.Exists(written))
            return new PlanTarget(written, IsEmpty: false);

        var file = File.ResolveLinkTarget(written, returnFinalTarget: true) as FileInfo ?? new FileInfo(written);
        if (!file.Exists || file.Length == 0)
            return new PlanTarget(written, IsEmpty: true);
        if (PlanReader.HashIfPlan(file.FullName) is not { } hash || network.Files.Any(own => own.Sha256 == hash))
        {
            var cause = $"{Names.Quote(written)} exists and is not a plan, so it is not replaced.";
            throw new InputException(namedAt, cause, Remedy);
        }

        return new PlanTarget(file.FullName, IsEmpty: false);
    }
}
