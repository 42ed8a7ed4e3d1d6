using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Experiments;
using GridMaint.Input.Networks;
using GridMaint.Reporting.Plans;
using GridMaint.Reporting.Screen;
using GridMaint.Solvers;

namespace GridMaint.Commands;

internal static class EvaluateCommand
{
    public static Command Create(Host host)
    {
        var command = new Command(
            "evaluate",
            "Price a plan on one network: cost and FEC by year. Given a limit, exit with 1 if the plan exceeds it.");
        var arguments = new ProblemArguments(command, needsLimit: false);
        var planFlag = command.Text("--plan", "FILE", "The plan to price. Default: no maintenance.");
        command.SetAction(parsed =>
        {
            var problem = arguments.Read(parsed, host.NewProblemList()).Problem;
            var plan = parsed.GetValue(planFlag) is { } path
                ? PlanReader.Read(path, problem.Network, problem.Horizon, host.NewProblemList())
                : new Plan(problem.Network.Assets.Count, problem.Horizon);

            var priced = new PricedPlan(problem, plan);
            var hasLimit = arguments.HasLimit(parsed);
            var answer = new PlanAnswer(problem, host.Terminal, parsed.GetValue(arguments.Json), host.Warnings.All);
            answer.WriteEvaluated(priced, hasLimit);
            if (!hasLimit || Excess.Of(problem, priced.Evaluation) is not { } excess)
                return ExitCode.Done;
            host.Terminal.Fail($"The plan has {excess}.");
            return ExitCode.Failed;
        });
        return command;
    }
}
