using System.CommandLine;
using System.Diagnostics;
using GridMaint.Input;
using GridMaint.Input.Manifests;
using GridMaint.Input.Yaml;
using GridMaint.Reporting;
using GridMaint.Reporting.Tables;
using GridMaint.Running;
using GridMaint.Solvers;
using Serilog.Core;

namespace GridMaint.Commands;

internal static class SolveCommand
{
    public static Command Create(Host host)
    {
        var command = new Command("solve", "Find the cheapest plan for one network.");
        var arguments = new ProblemArguments(command);
        var limitFlag = Flags.Text("--fec-limit", "F", "The highest FEC allowed in any year.", required: true);
        var solverFlag = Flags.Text("--solver", "S", $"One of {string.Join(", ", host.Solvers.Select(kind => kind.Name))}. Default: exact.");
        var seedFlag = Flags.Text("--seed", "N", "For a heuristic. A seed from runs.csv repeats that run. Default: 0.");
        var gapFlag = Flags.Text("--gap", "G", "Stop once certified within this of the optimum: 0.0001 or 0.01%.");
        var timeFlag = Flags.Text("--time-limit", "SECONDS", "Return the best plan found by then.");
        var planFlag = Flags.Text("--plan", "FILE", "Write the plan to this CSV file.");
        foreach (var flag in new[] { limitFlag, solverFlag, seedFlag, gapFlag, timeFlag, planFlag })
            command.Add(flag);

        command.SetAction(parsed =>
        {
            var problems = new ProblemList();
            var limit = parsed.ValueOf(limitFlag, problems)?.FecLimit() ?? 0;
            var seed = parsed.ValueOf(seedFlag, problems)?.Seed() ?? 0;
            var solver = ReadSolver(parsed.ValueOf(solverFlag, problems) ?? Value.OfFlag(solverFlag.Name, "exact", problems), parsed.ValueOf(gapFlag, problems), parsed.ValueOf(timeFlag, problems), host);
            var scenario = arguments.Read(parsed, limit, problems);
            var planPath = parsed.GetValue(planFlag);
            if (planPath is not null && (planPath.Length == 0 || Directory.Exists(planPath) || scenario.Network.Files.Any(file => Path.GetFullPath(file.Path) == Path.GetFullPath(planPath))))
                throw new InputException(new(planFlag.Name), $"{Names.Quote(planPath)} is a folder or one of the network's own files.", "Name another file, like plan.csv.");
            return Solve(scenario, solver!, seed, planPath, parsed.GetValue(arguments.Json), host);
        });
        return command;
    }

    private static SolverEntry? ReadSolver(Value name, Value? gap, Value? timeLimit, Host host)
    {
        if (SolverReader.Kind(name with { Key = "solver" }, host.Solvers) is not { } kind)
            return null;
        if (kind.Parameters.All(parameter => parameter.Key != "gap"))
            gap?.Refuse($"The solver {kind.Name} proves no bound, so it cannot stop at a gap.", "Leave --gap out, or use --solver exact.");
        return new SolverEntry(kind.Name, kind, SolverReader.Options(kind, key => key switch { "gap" => gap, "time_limit" => timeLimit, _ => null }));
    }

    private static int Solve(Scenario scenario, SolverEntry solver, long seed, string? planPath, bool asJson, Host host)
    {
        var (problem, terminal) = (scenario.Problem, host.Terminal);
        if (!problem.IsReachable)
        {
            terminal.Fail($"Infeasible: {scenario.Unreachable}.");
            if (asJson)
                terminal.Out.WriteLine(PlanSummary.Json(null, new RunResult(RunStatus.Infeasible)).ToJsonString());
            return ExitCode.Unreachable;
        }

        WarmUp.Run([solver.Kind], host.Cancellation);
        var (result, plan) = SolveWithProgress(problem, solver, seed, host);
        if (plan is null)
        {
            terminal.Fail($"{solver.Label} failed: {result.Error}");
            return ExitCode.Failed;
        }

        // The answer is shown first, so that a plan file which cannot be written does not lose it.
        if (asJson)
            terminal.Out.WriteLine(PlanSummary.Json(problem.Evaluate(plan), result).ToJsonString());
        else
            PlanSummary.Write(problem, plan, terminal.RichOut(), $"{scenario}\n{PlanSummary.Status(solver.Label, result)}");
        if (planPath is not null)
            AtomicFile.Write(planPath, stream => PlanCsv.Write(stream, problem.Network, plan));
        return ExitCode.Done;
    }

    private static (RunResult Result, Plan? Plan) SolveWithProgress(Problem problem, SolverEntry solver, long seed, Host host)
    {
        var latest = new LatestProgress();
        var clock = Stopwatch.StartNew();
        var work = Task.Run(() => RunExecutor.Execute(problem, solver, seed, Logger.None, latest, host.Cancellation));
        while (Task.WaitAny([work], TimeSpan.FromSeconds(Math.Clamp(clock.Elapsed.TotalSeconds / 3, 2, 30))) < 0)
            host.Terminal.Error.WriteLine($"{clock.Elapsed.TotalSeconds:0} s: {latest}");
        return work.GetAwaiter().GetResult();
    }

    private sealed class LatestProgress : IProgress<SolverProgress>
    {
        private readonly Lock guard = new();
        private SolverProgress? latest;

        public void Report(SolverProgress value)
        {
            lock (guard)
                latest = value;
        }

        public override string ToString()
        {
            lock (guard)
                return latest is not var (cost, bound) ? "preparing" : $"cost {cost:0.000000}{(bound is null ? "" : $", {PlanSummary.Bound(cost, bound.Value)}")}";
        }
    }
}
