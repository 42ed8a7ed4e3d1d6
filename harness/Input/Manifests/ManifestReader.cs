using GridMaint.Input.Networks;
using GridMaint.Input.Yaml;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Input.Manifests;

internal static class ManifestReader
{
    private const int DefaultRuns = 5;
    private const double DefaultTolerance = 0.01;

    /// <summary>Reads a manifest by its path, or one that ships with the tool by its name.</summary>
    /// <exception cref="InputException">With every problem found in the manifest and the files that it names.</exception>
    public static Manifest Read(string pathOrName, IReadOnlyList<SolverKind> catalog)
    {
        var problems = new ProblemList();
        var file = TextFile.Read(Locate(pathOrName), Limits.ManifestBytes, problems);
        problems.ThrowIfAny();
        var root = YamlParser.Parse(file!, problems);
        RefuseNewerVersion(root);
        var top = new Value("manifest", root, problems).Fields(Keys.Top);
        var manifest = top is null ? null : Read(top, file!, catalog, problems);
        problems.ThrowIfAny();
        return manifest!;
    }

    private static string Locate(string pathOrName)
    {
        string[] places = [UserPath.Resolve("", pathOrName), $"{pathOrName}.yaml", Path.Combine(AppContext.BaseDirectory, "experiments", $"{pathOrName}.yaml")];
        return places.FirstOrDefault(File.Exists) ?? places[0];
    }

    // Checked first and alone, because a newer format's keys would all be reported as mistakes.
    private static void RefuseNewerVersion(YamlNode root)
    {
        if ((root as YamlMap)?.Find("version") is YamlScalar version && NumberText.Parse(version.Text) > Manifest.Version)
            throw new InputException(version.Where, $"The manifest is version {version.Text}, newer than this GridMaint reads ({Manifest.Version}).", "Update GridMaint.");
    }

    private static Manifest Read(Fields top, TextFile file, IReadOnlyList<SolverKind> catalog, ProblemList problems)
    {
        top["version"]?.Integer(1, Manifest.Version);
        var (runs, seeds) = ReadRuns(top);
        var discounting = top["discounting"]?.Discounting() ?? Discounting.StartOfYear;

        var before = problems.Count;
        var solvers = SolverReader.Read(top.Required("solvers"), catalog);
        var runsPerScenario = solvers.Sum(solver => solver.Kind.IsDeterministic ? 1L : runs);
        var scenarios = new GridReader(discounting, runsPerScenario).Read(top.Required("grids"));

        // Against broken lists, every reference to a solver or a scenario would be one more error.
        var references = new References(solvers, scenarios, AreComplete: problems.Count == before);
        var name = top["name"] ?? new Value("name", new YamlScalar(new(file.Path, 1), Names.Clean(Path.GetFileNameWithoutExtension(file.Path)), null), problems);
        return new Manifest
        {
            File = new InputFile(file),
            Name = name.ExperimentName() ?? "",
            Runs = runs,
            Seed = top["seed"]?.Seed() ?? 0,
            Seeds = seeds,
            Discounting = discounting,
            CostUnit = top["cost_unit"]?.Label(),
            Solvers = solvers,
            Scenarios = scenarios,
            Published = top["published"] is { } published ? PublishedTable.Read(published) : null,
            Tolerance = top["tolerance"]?.Fraction() ?? DefaultTolerance,
            Caveat = top["caveat"]?.Text(),
            Claims = [.. (top["claims"]?.Items(mayBeEmpty: true) ?? []).Select(claim => Claim.Read(claim, references)).OfType<Claim>()],
            Figures = FigureSettings.Read(top["figures"], references),
        };
    }

    private static (int Runs, long[]? Seeds) ReadRuns(Fields top)
    {
        var runs = (int?)top["runs"]?.Integer(1, Limits.Runs);
        if (top["seeds"] is not { } list)
            return (runs ?? DefaultRuns, null);

        var seeds = list.Items().Select(item => item.Seed()).OfType<long>().ToArray();
        if (top["seed"] is not null)
            list.Refuse("Both seed and seeds are given.", "Keep one of them.");
        if (runs is not null && runs != list.Items().Count)
            list.Refuse($"There are {list.Items().Count} seeds, but runs is {runs}.", "Give one seed for each run, or leave runs out.");
        if (seeds.Distinct().Count() < seeds.Length)
            list.Refuse("A seed is repeated, so two runs would be one and the same.", "Give each run its own seed.");
        return (seeds.Length, seeds);
    }
}
