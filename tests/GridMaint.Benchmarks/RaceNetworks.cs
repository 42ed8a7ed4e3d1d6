namespace GridMaint.Benchmarks;

/// <summary>The networks of the races, each as <see cref="RaceCase.Network"/> names it.</summary>
internal static class RaceNetworks
{
    /// <summary>The paper's two, which are in every clone.</summary>
    public static string[] Paper { get; } = [Shipped("case-i"), Shipped("case-ii")];

    /// <summary>Seeded, and shaped like real feeders.</summary>
    public static string[] Seeded { get; } =
        ["150 by-span", "150 by-quantity", "300 by-span", "300 by-quantity", "600 by-span", "600 by-quantity"];

    /// <summary>Those found in "shared" beside the repository. A filing is imported into the folder given.</summary>
    public static string[] Real(string folder)
    {
        string[] names = ["rbts-bus2", "rbts-bus4", "ieee-8500", "mux-spans"];
        var networks = names.Select(name => FindShared($"networks/{name}")).OfType<string>().ToList();
        if (FindShared("bdgd/mux-2024") is { } filing)
        {
            networks.Add(Import(filing, Path.Combine(folder, "mux-2024")));
            networks.Add(Import(filing, Path.Combine(folder, "mux-2024-feeder-1"), "--feeder", "1_TAP2_1"));
            networks.Add(Import(filing, Path.Combine(folder, "mux-2024-feeder-2"), "--feeder", "2_TAP2_1"));
        }

        return [.. networks];
    }

    private static string Shipped(string name) =>
        Path.Combine(AppContext.BaseDirectory, "experiments", "networks", name);

    private static string? FindShared(string path)
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            var found = Path.Combine(folder.FullName, "shared", path);
            if (Directory.Exists(found))
                return found;
        }

        Console.Error.WriteLine($"Skipped: shared/{path} is not beside the repository.");
        return null;
    }

    private static string Import(string filing, string target, params string[] flags)
    {
        using var import = Measure.Start("gridmaint.dll", ["import", "bdgd", filing, target, .. flags]);
        import.StandardOutput.ReadToEnd();
        import.WaitForExit();
        return import.ExitCode == 0 ? target : throw new InvalidOperationException($"Importing {filing} failed.");
    }
}
