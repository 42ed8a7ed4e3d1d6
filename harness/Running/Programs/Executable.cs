namespace GridMaint.Running.Programs;

internal static class Executable
{
    private const UnixFileMode AnyExecute =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>
    /// A name with a slash is a path from the folder. A bare one is looked for on the PATH, and then in the folder.
    /// </summary>
    public static string? Find(string name, string folder)
    {
        var isBare = Path.GetFileName(name) == name;
        var path = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = isBare ? path.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) : [];
        var endings = OperatingSystem.IsWindows()
            ? WindowsEndings(name, Environment.GetEnvironmentVariable("PATHEXT"))
            : ["", ".exe"];
        var candidates = from place in folders.Append(folder)
                         from ending in endings
                         select Path.GetFullPath(Path.Combine(place, name + ending), folder);

        // A file that may not be run is still the best answer, for starting it then says why not.
        var found = candidates.Where(File.Exists).ToList();
        return found.Find(MayBeRun) ?? found.FirstOrDefault();
    }

    /// <summary>In the order of PATHEXT, without the scripts that Windows starts only through a shell.</summary>
    public static string[] WindowsEndings(string name, string? pathExt)
    {
        string[] startable = [".com", ".exe", ".bat", ".cmd"];
        var endings = (pathExt ?? "").ToLowerInvariant().Split(';').Intersect(startable).Union([".exe"]);
        return [.. Path.HasExtension(name) ? endings.Prepend("") : endings];
    }

    private static bool MayBeRun(string file) =>
        OperatingSystem.IsWindows() || (File.GetUnixFileMode(file) & AnyExecute) != 0;
}
