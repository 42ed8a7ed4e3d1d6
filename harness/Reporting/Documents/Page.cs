using GridMaint.Experiments;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Plans;
using GridMaint.Reporting.Tables;
using GridMaint.Reporting.Tables.Csv;
using GridMaint.Statistics;
using GridMaint.Statistics.Claims;
using GridMaint.Statistics.Tests;

namespace GridMaint.Reporting.Documents;

/// <summary>A claim on the page. Its style is the outcome's English name.</summary>
internal sealed record PageClaim(string Style, string Outcome, string Text, IReadOnlyList<string> Evidence);

/// <summary>The text and the tables that report.liquid shows. Its slow parts are made beside the drawing.</summary>
internal sealed class Page
{
    private const int MostListed = 10;

    private readonly ExperimentSummary summary;
    private readonly Manifest manifest;
    private readonly Wording words;
    private readonly PublishedFindings published;
    private readonly RunFindings runs;
    private readonly RunNotes notes;
    private readonly DetailTables details;
    private readonly Provenance provenance;

    public Page(ExperimentSummary summary)
    {
        this.summary = summary;
        manifest = summary.Manifest;
        words = new Wording(manifest.Language, manifest.Titles);
        published = new PublishedFindings(summary, words);
        runs = new RunFindings(summary, words);
        notes = new RunNotes(summary, words);
        details = new DetailTables(words);
        provenance = new Provenance(summary);
        Plans = [.. BestPlan.AllOf(summary).Select(Describe)];
        Origin = PageFact.AllOf(provenance, manifest, words);
    }

    public string Name => manifest.Name;

    public string? Citation => manifest.Citation is { } work ? words["page.citation", words.Say(work)] : null;

    /// <summary>What keeps the answer from being taken as it stands.</summary>
    public List<string> Alerts =>
        Present([runs.Incomplete(), notes.Fallbacks(), notes.LatePlans(), runs.BusyMachine()]);

    public List<Finding> Lead => Answer.Of(summary, words);

    public string? Caveat => manifest.Caveat is { } caveat ? words.Say(caveat.Text) : null;

    /// <summary>Said once for all the tables.</summary>
    public string Conditions => notes.Conditions(summary.Manifest.Solvers, hasTimes: true);

    public List<string> SolverNotes => [.. notes.OnKinds()];

    public DisplayTable? Fit => summary.Fits.Count == 0 ? null : new FitFindings(summary.Fits, words).Table();

    public List<string> OnPublished => Present(
    [
        published.Tally(),
        .. published.Higher(MostListed).Select(Wording.Capitalised),
        .. HasManySolvers ? [] : summary.Agreements.Select(published.Describe),
    ]);

    public List<string> Unreachable => [.. runs.Unreachable().Take(MostListed)];

    /// <summary>With many solvers, a row for each comes first and the wide tables are folded.</summary>
    public bool HasManySolvers => manifest.Heuristics.Count() > HeuristicFindings.MostNamed;

    public DisplayTable? Comparison => field ??= ComparisonTable.Of(summary, words, RowsThatFit);

    public DisplayTable? Agreement => summary.Agreements.Count == 0 ? null : AgreementTable.Of(summary, words);

    public Folded? Verdicts =>
        Folded.Of("page.verdicts", summary.Comparisons, details.Verdicts, "comparison.csv", words);

    public List<string> Warnings => [.. manifest.Warnings.Select(provenance.WithShortPaths)];

    public Folded? Unmatched => manifest.Published?.Unmatched is [_, ..] rows
        ? new Folded($"{words["page.unmatched"]} ({rows.Count})", [details.Unmatched(rows)], rows.Count <= MostListed)
        : null;

    public DisplayTable? Summary => field ??= SummaryTable.Of(summary, words);

    public DisplayTable Costs => new CostTable(summary, words, RowsThatFit).Build();

    public List<PageClaim> Claims => [.. summary.Claims.Select(Describe)];

    public string? ClaimScope => runs.ScopeOfClaims();

    public bool HasReadings => summary.Claims.Any(finding => finding.Readings.Count > 1);

    public string? LowPower => runs.Describe(summary.Tests.LowPower);

    public List<Folded> Tests => Present(
    [
        Folded.Of("page.tests-across", IndependentTests, details.TestsAcross, "statistics.csv", words),
        Folded.Of("page.tests-in-each", summary.Tests.Pairs, details.TestsInEach, "statistics.csv", words),
    ]);

    public List<Folded> Plans { get; }

    public List<PageFact> Origin { get; }

    private List<OverallTest> IndependentTests =>
        [.. summary.Tests.Overall.Where(test => test is { IsIndependent: true, CouldReject: true })];

    // Ten solvers fill the page's allowance of rows, and more have fewer.
    private int RowsThatFit => Math.Min(Folded.MostRows, 10 * Folded.MostRows / manifest.Solvers.Count);

    private static List<T> Present<T>(IEnumerable<T?> items) => [.. items.OfType<T>()];

    private PageClaim Describe(ClaimFinding finding)
    {
        var evidence = new ClaimEvidence(finding, words);
        var outcome = words.Name("outcome", finding.Outcome);
        var text = words.Say(finding.Claim.Text);
        string[] paragraphs = [evidence.SeenByMean, evidence.SeenByBest, evidence.Tested];
        return new PageClaim(finding.OutcomeName, outcome, text, [.. paragraphs.Where(each => each.Length > 0)]);
    }

    private Folded Describe(BestPlan best)
    {
        var tables = new PlanTables(best.Priced, words);
        var prices = FecPriceList.Marginal(best.FecPrices).Table(words);
        List<DisplayTable> shown = Present(
            [tables.Years(hasLimit: true), prices, tables.WorkByType(), tables.DearestSections()]);
        var file = Path.ChangeExtension(RunsCsv.PlanPath(best.Row.BestRun!)!, null);
        return new Folded(best.Title(words), shown, IsOpen: !best.Priced.IsFewAssets) { File = file };
    }
}
