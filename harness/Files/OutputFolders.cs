namespace GridMaint.Files;

/// <summary>Where one experiment's output goes.</summary>
internal sealed record OutputFolders(string Root, string Experiment)
{
    public const string StudyName = "study";
    public const string PageName = "report.html";
    public const string RunListName = $"{StudyName}/runs.txt";

    public string Results
    {
        get => field ?? Path.Combine(Root, "results", Experiment);
        init;
    }

    public string Plots
    {
        get => field ?? Path.Combine(Root, "plots", Experiment);
        init;
    }

    public string Store
    {
        get => field ?? Path.Combine(Results, "store");
        init;
    }

    public string Page => Path.Combine(Results, PageName);

    /// <summary>Holds the copy of the study as it was run.</summary>
    public string Study => Path.Combine(Results, StudyName);

    /// <summary>Names the store's files that the report was made of.</summary>
    public string RunList => Path.Combine(Results, RunListName);

    /// <summary>Those of the results folder whose copy of its study has this file. Null for any other file.</summary>
    public static OutputFolders? OfStudyFile(string path)
    {
        var study = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var isCopy = IsNamed(study, StudyName) && File.Exists(Path.Combine(study, "..", RunListName));
        return isCopy ? Around(Path.GetRelativePath(".", Path.GetDirectoryName(study)!)) : null;
    }

    /// <summary>Those of a results folder. One that has left its results/ takes its plots inside.</summary>
    public static OutputFolders Around(string results)
    {
        var folder = new DirectoryInfo(Path.Combine(results, "."));
        var plots = folder.Parent is { Parent: { } root } parent && IsNamed(parent.FullName, "results")
            ? Path.GetRelativePath(".", Path.Combine(root.FullName, "plots", folder.Name))
            : Path.Combine(results, "plots");
        return new OutputFolders(Root: "", folder.Name) { Results = results, Plots = plots };
    }

    private static bool IsNamed(string folder, string name) =>
        AbsolutePaths.AreSame(folder, Path.Combine(folder, "..", name));
}
