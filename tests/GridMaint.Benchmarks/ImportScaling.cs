namespace GridMaint.Benchmarks;

/// <summary>The whole program importing a made-up filing of one conjunto, from CSV layers.</summary>
internal static class ImportScaling
{
    private const int CustomersPerSpan = 5;

    public static void Run()
    {
        Measure.Header("Importing a filing", "Spans", "Customers", "Layers, MB", "Seconds", "Peak MB");
        foreach (var spans in new[] { 10_000, 100_000, 1_000_000 })
        {
            var folder = Directory.CreateTempSubdirectory("gridmaint-");
            try
            {
                Import(folder, spans);
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }

    private static void Import(DirectoryInfo folder, int spans)
    {
        var customers = spans * CustomersPerSpan;
        SyntheticFiling.Write(folder.FullName, spans, customers);
        var bytes = folder.GetFiles().Sum(file => file.Length);

        var run = Measure.Median(
            () => HarnessScaling.Start(folder.FullName, ["import", "bdgd", ".", Path.GetRandomFileName()]),
            run => run.Seconds);
        Measure.Row($"{spans:N0}", $"{customers:N0}", $"{bytes >> 20}", $"{run.Seconds:0.0}", $"{run.Peak >> 20}");
    }
}
