using System.CommandLine;
using GridMaint.Input;
using GridMaint.Input.Networks;
using GridMaint.Reporting;
using GridMaint.Solvers;

namespace GridMaint.Commands;

internal static class EvaluateCommand
{
    public static Command Create(Host host)
    {
        var command = new Command("evaluate", "Price a plan on one network: cost and FEC by year.");
        var arguments = new ProblemArguments(command);
        var planFlag = Flags.Text("--plan", "FILE", "The plan to price. Default: no maintenance.");
        command.Add(planFlag);
        command.SetAction(parsed =>
        {
            var problem = arguments.Read(parsed, fecLimit: 0, new ProblemList()).Problem;
            var plan = parsed.GetValue(planFlag) is { } path ? PlanReader.Read(path, problem.Network, problem.Horizon) : new Plan(problem.Network.Assets.Count, problem.Horizon);
            if (parsed.GetValue(arguments.Json))
                host.Terminal.Out.WriteLine(PlanSummary.Json(problem.Evaluate(plan)).ToJsonString());
            else
                PlanSummary.Write(problem, plan, host.Terminal.RichOut());
            return ExitCode.Done;
        });
        return command;
    }
}
