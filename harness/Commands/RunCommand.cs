using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Reporting;
using GridMaint.Running;
using GridMaint.Statistics;

namespace GridMaint.Commands;

internal sealed class RunCommand(RunArguments arguments, Host host)
{
    public static Command Create(Host host)
    {
        var command = new Command(
            "run",
            "Solve a manifest's runs that are not yet stored, then write its tables, figures and report.");
        command.SetAction(new RunCommand(new RunArguments(command), host).Run);
        return command;
    }

    private static int EndShard(Solved solved, RunLog log)
    {
        log.Say("When every shard has ended, 'gridmaint report' writes the tables and figures.");
        return ExitCode.Of(solved.Failures == 0);
    }

    private int Run(ParseResult parsed)
    {
        var request = arguments.Read(parsed, host);
        var log = host.StartLog(request.Output, request.Shard, request.IsFresh);
        var rerun = new Rerun(request, log);

        var solved = Solve(request, rerun, log);
        if (request.Shard is not null)
            return EndShard(solved, log);
        if (rerun.KeepsOriginalReport(solved))
            return ExitCode.Failed;

        var summary = new ExperimentSummary(request.Selected, solved.Runs, solved.Store.PlanOf);

        var isReported = Report(summary, request, log);
        arguments.Opener.OpenIfAsked(parsed, request.Output, host.Terminal);
        return ExitCode.Of(solved.Failures == 0 && isReported);
    }

    private Solved Solve(RunRequest request, Rerun rerun, RunLog log)
    {
        rerun.WarnOfEarlierRelease(host);
        var runner = new ExperimentRunner(request.Output, log, host.Cancellation)
        {
            Jobs = request.Jobs,
            IsFresh = request.IsFresh,
            Shard = request.Shard,
            Original = rerun.Original,
            OnMissingFiles = rerun.RefuseMissing,
            BeforeSolving = host.Warnings.ShowDoubts,
        };
        return runner.Complete(request.Selected);
    }

    private bool Report(ExperimentSummary summary, RunRequest request, RunLog log)
    {
        var report = new Report(summary, log);
        var isWritten = request.Copy is { } copy
            ? report.Publish(request.Output, copy, host.Cancellation)
            : report.Print();
        var passesCheck = !request.IsChecked || report.CheckAgainstPublished();
        return isWritten && passesCheck;
    }
}
