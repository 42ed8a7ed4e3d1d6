using System.CommandLine;
using GridMaint.Commands.Arguments;
using GridMaint.Experiments;
using GridMaint.Files;
using GridMaint.Input.Networks;
using GridMaint.Reporting.Plans;
using GridMaint.Reporting.Screen;
using GridMaint.Reporting.Tables.Csv;
using GridMaint.Running;
using GridMaint.Solvers;

namespace GridMaint.Commands;

internal static class SolveCommand
{
    private const string HadNoPlan = "was stopped before it had a plan, so this is the greedy plan.";

    public static Command Create(Host host)
    {
        var command = new Command("solve", "Find the cheapest plan for one network.");
        var arguments = new ProblemArguments(command, needsLimit: true);
        var solverArguments = new SolverArguments(command, host.Solvers);
        var seedFlag = command.Text(
            "--seed",
            "N",
            "For a heuristic. A seed from runs.csv repeats that run. Default: 0.");
        var planFlag = command.Text(
            "--plan",
            "FILE",
            "Write the plan to this CSV file. Only an earlier plan is replaced.");
        command.SetAction(parsed =>
        {
            var problems = host.NewProblemList();
            var seed = (long)(parsed.ValueOf(seedFlag, problems)?.Number(NumberRule.Seed) ?? 0);
            var solver = solverArguments.Read(parsed, problems);
            var run = solver is null ? null : new SingleRun(solver, seed);
            var scenario = arguments.Read(parsed, problems);
            var asJson = parsed.GetValue(arguments.Json);
            var planPath = parsed.GetValue(planFlag);
            var target = planPath is null ? null : PlanTarget.Of(planPath, scenario.Network, new(planFlag.Name));

            // The answer is shown first, so that a plan file which cannot be written does not lose it.
            var answer = new PlanAnswer(scenario.Problem, host.Terminal, asJson, host.Warnings.All);
            var outcome = run!.Solve(scenario.Problem, answer.WriteProgress, host.Cancellation);
            var lowerLimitCosts = LowerLimitCosts.Find(scenario.Problem, outcome, host.Cancellation);
            foreach (var warning in outcome.Result.Warnings)
                host.Warnings.KeepForLast($"warning: {solver!.Label}: {warning}");
            if (outcome.Result.TookGreedyPlan)
                host.Warnings.KeepForLast($"warning: {solver!.Label} {HadNoPlan}");
            answer.WriteSolved(scenario, solver!, outcome, FecPriceList.Of(outcome.Result, lowerLimitCosts));
            if (outcome.Plan is null)
                return outcome.Result.Status == RunStatus.Infeasible ? ExitCode.Unreachable : ExitCode.Failed;
            if (target is not null)
                Save(target, scenario.Network.Network, outcome.Plan);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Save(PlanTarget target, Network network, Plan plan)
    {
        if (!target.IsEmpty)
        {
            AtomicFile.Write(target.Path, file => PlanCsv.Write(file, network, plan));
            return;
        }

        // There is nothing to lose, and a rename would put a file in the place of a device.
        using var empty = new FileStream(target.Path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
        PlanCsv.Write(empty, network, plan);
    }
}
