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
        string[] endings = OperatingSystem.IsWindows() && !Path.HasExtension(name) ? [".exe"] : ["", ".exe"];
        var candidates = from place in folders.Append(folder)
                         from ending in endings
                         select Path.GetFullPath(Path.Combine(place, name + ending), folder);

        // A file that may not be run is still the best answer, for starting it then says why not.
        var found = candidates.Where(File.Exists).ToList();
        return found.Find(MayBeRun) ?? found.FirstOrDefault();
    }

    private static bool MayBeRun(string file) =>
        OperatingSystem.IsWindows() || (File.GetUnixFileMode(file) & AnyExecute) != 0;
}
