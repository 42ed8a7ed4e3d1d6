using GridMaint.Files;
using GridMaint.Reporting.Documents;
using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;
using GridMaint.Reporting.Screen;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Statistics;
using GridMaint.Statistics.Published;

namespace GridMaint.Reporting;

/// <summary>Presents an experiment's summary. Each method says whether all was well.</summary>
internal sealed class Report(ExperimentSummary summary, RunLog log)
{
    private const int MostRunsNamed = 10;

    /// <summary>Names the runs that are missing, and shows the whole table and the answer.</summary>
    public bool Print()
    {
        WarnOfRuns();
        var isComplete = CheckComplete();
        new TerminalReport(summary, log.Terminal).WriteWhole();
        return isComplete;
    }

    /// <summary>Writes every table, figure and the page, with the copy of the study, and shows the answer.</summary>
    public bool Publish(OutputFolders output, IReadOnlyDictionary<string, byte[]> study, CancellationToken cancellation)
    {
        var errors = new ReportErrors(cancellation);
        var figures = new Lazy<FigureSet>(() => Draw(errors, cancellation));
        var tables = new Lazy<List<OutputFile>>(() => [.. Reporters.All.SelectMany(each => FilesOf(each, errors))]);
        var answer = new Lazy<string>(() => AnswerText(errors));
        var page = new Lazy<Page?>(() => errors.Try("The page", () => new Page(summary)));

        // The longest first. All end before the report goes on, since a process that ends while it draws may crash.
        Func<object?>[] steps = [() => figures.Value, () => tables.Value, () => answer.Value, () => page.Value];
        InParallel.ForEach(steps, step => step(), cancellation);

        List<OutputFile> files = [.. tables.Value, .. figures.Value.Files()];
        var writer = new ReportWriter(summary.Manifest, output, errors, log, cancellation);

        // The page is the slowest file to write, so it starts first.
        OutputFile[] PageFile() => FileOf(page.Value, figures.Value, PageLink.ByName(files, output));
        OutputFile[] EveryFile() => [.. PageFile(), .. StudyFiles.Of(summary, study), .. files];
        errors.Try("Writing the report", () => writer.Write(EveryFile()));
        WarnOfFiles(files, figures.Value);
        errors.Try("Checking the runs", WarnOfRuns);
        errors.Try("Printing the results", () => Show(answer.Value, errors.Count == 0 ? output.Page : null));
        var isComplete = CheckComplete();
        errors.Show(log);
        return isComplete && errors.Count == 0;
    }

    public bool CheckAgainstPublished()
    {
        var failures = PublishedCheck.Failures(summary).ToList();
        foreach (var failure in failures)
            log.Fail($"The check failed: {failure}");
        return failures.Count == 0;
    }

    private FigureSet Draw(ReportErrors errors, CancellationToken cancellation) =>
        errors.Try("Drawing", () => FigureSet.Draw(summary, errors, cancellation)) ?? FigureSet.None;

    private string AnswerText(ReportErrors errors)
    {
        using var text = new StringWriter();
        errors.Try("The answer", new TerminalReport(summary, log.Terminal.HoldingBack(text)).WriteBrief);
        return text.ToString();
    }

    private List<OutputFile> FilesOf(Reporter reporter, ReportErrors errors) =>
        errors.Try($"The reporter {reporter.Method.DeclaringType?.Name}", () => reporter(summary).ToList()) ?? [];

    private OutputFile[] FileOf(Page? page, FigureSet figures, Dictionary<string, List<PageLink>> links) =>
        page is null ? [] : [HtmlReport.File(page, summary.Manifest, figures.Drawings, links)];

    private void WarnOfFiles(List<OutputFile> files, FigureSet figures)
    {
        foreach (var note in figures.Notes)
            log.Say(note);
        var fileWarnings = files.Select(file => file.Warning).OfType<string>().Distinct();
        foreach (var warning in fileWarnings.Concat(figures.Warnings))
            log.Warn(warning);
    }

    private void Show(string results, string? page)
    {
        log.Terminal.Out.Write(results);
        if (page is not null)
            log.Terminal.Out.WriteLine($"{Environment.NewLine}Open {page}");
    }

    private void WarnOfRuns()
    {
        var warnings = from run in summary.Runs
                       from text in run.Result?.Warnings ?? []
                       group run by (run.Task.Solver.Label, Text: text) into alike
                       select $"{alike.Key.Label}, in {Plural.Of(alike.Count(), "run")}: {alike.Key.Text}";
        log.WarnEach(warnings);
        if (new RunFindings(summary, Wording.English).BusyMachine() is { } busy)
            log.Warn(busy);
    }

    private bool CheckComplete()
    {
        if (summary.Unfinished.Count == 0)
            return true;
        var byCell = summary.Unfinished.GroupBy(run => $"{run.Task.Solver.Label} on {run.Task.Scenario}");
        log.WarnEach(byCell.Select(runs => $"{runs.Key}: {DescribeUnfinished(runs)}."));
        var share = $"{summary.Unfinished.Count:N0} of {Plural.Of(summary.Runs.Count, "run")}";
        log.Fail($"Missing or failed: {share}. 'gridmaint run' solves only those.");
        return false;
    }

    private static string DescribeUnfinished(IEnumerable<FoundRun> runs)
    {
        static string Cause(FoundRun run) => run.IsDamaged ? "damaged" : run.Result is null ? "missing" : "failed";
        var byCause = runs.GroupBy(Cause, run => run.Task.Run);
        return string.Join("; ", byCause.Select(numbers => $"{NameRuns([.. numbers])} {numbers.Key}"));
    }

    private static string NameRuns(List<int> numbers) => numbers.Count switch
    {
        1 => $"run {numbers[0]}",
        <= MostRunsNamed => $"runs {string.Join(", ", numbers)}",
        _ => Plural.Of(numbers.Count, "run"),
    };
}
