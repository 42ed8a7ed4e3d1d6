using GridMaint.Experiments;
using GridMaint.Input.Extending;
using GridMaint.Input.Manifests.Keys;
using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

internal static class ManifestReader
{
    /// <summary>Reads a manifest by its path, or one that ships with the tool by its name.</summary>
    /// <exception cref="InputException">
    /// With every problem found in the manifest and the files that it names.
    /// </exception>
    public static Manifest Read(string pathOrName, Catalogue catalogue)
    {
        var problems = new ProblemList();
        return Read(Merge(pathOrName, problems), catalogue, problems);
    }

    /// <summary>For a manifest that the user did not ask for. Null if it has a problem.</summary>
    public static Manifest? TryRead(Func<Inheritance> merge, Catalogue catalogue)
    {
        try
        {
            return Read(merge(), catalogue, new ProblemList());
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static Inheritance Merge(string pathOrName, ProblemList problems)
    {
        var path = ManifestFile.Locate(new TextValue("manifest", pathOrName, new Location("MANIFEST"), problems));
        problems.ThrowIfAny();
        return new Inheritance(ManifestChain.Load(path!, problems), problems);
    }

    public static Manifest Read(Inheritance merged, Catalogue catalogue, ProblemList problems)
    {
        var top = Fields.Of(new Value("manifest", merged.Root, problems), TopKeys.All);
        var manifest = top is null ? null : Read(top, merged, catalogue, problems);
        problems.ThrowIfAny();
        return manifest! with { Warnings = problems.Warnings };
    }

    private static Manifest Read(Fields top, Inheritance merged, Catalogue catalogue, ProblemList problems)
    {
        top.Read(TopKeys.Version);
        var seeds = ReadSeeds(top);
        var runs = seeds?.Length ?? (int)top.Read(TopKeys.Runs)!;
        var discounting = Discountings.ByName[top.Read(TopKeys.Discounting)!];
        var language = ProseReader.LanguageOf(top.Read(TopKeys.Language));
        var maxEvaluations = top.Read(TopKeys.MaxEvaluations);
        var timeLimit = top.Read(TopKeys.TimeLimit);

        var problemsBefore = problems.Count;
        var restart = top.Read(TopKeys.Restart) == true ? top[TopKeys.Restart] : null;
        var solverReader = new SolverReader(catalogue.Solvers, maxEvaluations, timeLimit, restart);
        var solvers = solverReader.Read(top[TopKeys.Solvers]);
        var runsPerScenario = solvers.Sum(solver => solver.Kind.IsDeterministic ? 1L : runs);
        var scenarios = new GridReader(discounting, runsPerScenario).Read(top[TopKeys.Grids]);
        var areComplete = problems.Count == problemsBefore && solvers.Count > 0 && scenarios.Count > 0;
        var networks = scenarios.Select(row => row.Network).Distinct();
        var networkFiles = networks.SelectMany(network => network.Files).ToList();
        scenarios = WithoutExcluded(top, merged, new References(solvers, scenarios, areComplete), problems);
        var references = new References(solvers, scenarios, areComplete && scenarios.Count > 0);
        if (areComplete && solvers.TrueForAll(solver => solver.MaxEvaluations is null))
            WarnOfUnused(top[TopKeys.MaxEvaluations], "No solver of this manifest counts evaluations.");
        if (areComplete && solvers.TrueForAll(solver => solver.Kind.IsExact))
            WarnOfUnused(top[TopKeys.TimeLimit], "This time limit is for heuristics, and the manifest has none.");

        // A base's published costs may mostly, or all, be for solvers or grids that have been replaced.
        var hasSpareRows = top[TopKeys.Published] is { } path && merged.PrecedesReplacement(path.Node);
        var published = PublishedReader.Read(top[TopKeys.Published], references, catalogue, hasSpareRows);
        top = top.Changed(keys => new OutdatedParts(merged, references, problems).RemoveFrom(keys, published));
        var figures = Fields.Of(top[TopKeys.Figures], FigureReader.Keys) ?? Fields.None(problems);
        var tables = Fields.Of(top[TopKeys.Tables], TableSettingsReader.Keys) ?? Fields.None(problems);
        var manifest = new Manifest
        {
            File = merged.Files[0],
            Bases = [.. merged.Files.Skip(1)],
            Name = ReadName(top, merged.Files[0].Path, problems) ?? "",
            Runs = runs,
            Seed = (long)top.Read(TopKeys.Seed)!,
            Seeds = seeds,
            Discounting = discounting,
            CostUnit = top.Read(TopKeys.CostUnit),
            Language = language,
            Titles = TitleReader.Read(top[TopKeys.Titles], references),
            MaxEvaluations = (long?)maxEvaluations,
            TimeLimit = timeLimit,
            Solvers = solvers,
            Scenarios = scenarios,
            Published = published,
            DataFiles = published is null ? networkFiles : [.. networkFiles, published.File],
            Tolerance = top.Read(TopKeys.Tolerance)!.Value,
            Caveat = CaveatReader.Read(top[TopKeys.Caveat]),
            Citation = ProseReader.Text(top[TopKeys.Citation]),
            Calibration = ProseReader.Text(top[TopKeys.Calibration]),
            FittedScenarios = FitReader.Read(top[TopKeys.Fit], published, references),
            Claims = ClaimReader.Read(top[TopKeys.Claims], references),
            Figures = FigureReader.Read(figures, language, references, catalogue, merged),
            Tables = TableSettingsReader.Read(tables, references),
        };
        return hasSpareRows && !manifest.HasPublishedCosts ? manifest with { Published = null } : manifest;
    }

    private static List<Scenario> WithoutExcluded(Fields top, Inheritance merged, References all, ProblemList problems)
    {
        var exclude = top.Changed(new OutdatedParts(merged, all, problems).RemoveFromExclude)[TopKeys.Exclude];
        var filters = exclude?.Items(mayBeEmpty: true) ?? [];
        var kept = all.Scenarios.Except(filters.SelectMany(all.Matching)).ToList();
        if (kept.Count == 0 && all.AreComplete && exclude!.Problems.Count == 0)
            exclude.Refuse("Every scenario is excluded.", "Narrow these filters.");
        return kept;
    }

    private static string? ReadName(Fields top, string path, ProblemList problems)
    {
        if (top[TopKeys.Name] is not null)
            return top.Read(TopKeys.Name);
        var fileName = Names.Clean(Path.GetFileNameWithoutExtension(path));
        return new TextValue(TopKeys.Name.Name, fileName, new Location(path, 1), problems).ExperimentName();
    }

    private static long[]? ReadSeeds(Fields top)
    {
        if (top[TopKeys.Seeds] is not { } list)
            return null;

        var items = list.Items();
        var seeds = items.Select(item => (long?)item.Scalar()?.Number(NumberRule.Seed)).OfType<long>().ToArray();
        if (top[TopKeys.Seed] is not null)
            list.Refuse("Both seed and seeds are given.", "Keep one of them.");
        if (top[TopKeys.Runs] is not null && top.Read(TopKeys.Runs) is var runs && runs != items.Count)
        {
            list.Refuse(
                $"There are {items.Count} seeds, but runs is {runs}.",
                "Give one seed for each run, or leave runs out.");
        }

        if (seeds.Distinct().Count() < seeds.Length)
            list.Refuse("A seed is repeated, so two runs would be one and the same.", "Give each run its own seed.");
        return seeds;
    }

    private static void WarnOfUnused(Value? budget, string cause) =>
        budget?.Problems.Warn(budget.Where, cause, $"Remove {budget.Key}.");
}
