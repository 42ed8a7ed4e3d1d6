using System.Text.Json.Nodes;
using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Files;
using GridMaint.Running;
using GridMaint.Running.Store;
using GridMaint.Solvers;
using GridMaint.Tests.Experiment;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running.Store;

/// <summary>On <see cref="Handmade.OneLine"/> under a limit of 4. Pruning once, in year 1, 2 or 3, costs 1, 0.5 or 0.25.</summary>
public class RunStoreTests : InWorkspace
{
    private static readonly Scenario Scenario = Handmade.OneLine.Named().At(4);
    private static readonly RunOutcome Failure = new(new RunResult(RunStatus.Failed) { Error = "It broke." }, null);

    private RunStore Store => new(Here["store"]);

    [Test]
    public void A_run_is_one_file_of_the_released_format()
    {
        var pruned = PrunedIn(2);
        var result = pruned.Result with { Status = RunStatus.Optimal, LowerBound = 0.5, Evaluations = 7, Seconds = 1.5, FecPrices = [0, 0, 2] };

        Store.Save(By("v1"), pruned with { Result = result });
        Store.Save(By("v2"), pruned);

        var expected = """
            { "format": 1, "key": "key", "description": "mine run 1 on net, HP 3, FEC 4.00, 100%, seed 5", "status": "optimal", "cost": 0.5,
              "lower_bound": 0.5, "evaluations": 7, "seconds": 1.5, "trace": [], "phases": [], "fec_prices": [0, 0, 2], "plan": "AAEA" }
            """;
        Assert.That(Here.Read("store/key-v1.json"), Is.EqualTo(JsonNode.Parse(expected).ToJsonString()));
        Assert.That(Here.Read("store/key-v2.json"), Does.Not.Contain("fec_prices"));
    }

    [Test]
    public void Only_a_run_by_todays_implementation_is_reused()
    {
        Assert.That(State(Store.Find(By("v1"))), Is.EqualTo("missing"));
        Assert.That(State(Store.Save(By("v1"), PrunedIn(2))), Is.EqualTo("0.5"));

        Assert.That(State(Store.Find(By("v1"))), Is.EqualTo("0.5"));
        Assert.That(State(Store.Find(By("v2"))), Is.EqualTo("missing"));
        Assert.That((Store.Holds(By("v2")), Store.Holds(By("v1", key: "other"))), Is.EqualTo((true, false)));
    }

    [TestCase("")]
    [TestCase("null")]
    [TestCase("""{ "format": 1 }""")]
    public void A_file_that_cannot_be_read_is_a_damaged_run(string text)
    {
        Here.Write("store/key-v1.json", text);

        Assert.That(State(Store.Find(By("v1"))), Is.EqualTo("damaged"));
    }

    [Test]
    public void A_status_given_as_a_number_is_damage()
    {
        Store.Save(By("v1"), PrunedIn(2));
        Here.Edit("store/key-v1.json", "\"feasible\"", "0");

        Assert.That(State(Store.Find(By("v1"))), Is.EqualTo("damaged"));
    }

    [Test]
    public void A_report_falls_back_on_the_newest_finished_run_and_then_on_a_damaged_one()
    {
        string Found() => State(Store.FindFromAnyVersion(By("today")));
        Save("failed", Failure, year: 2024);
        Assert.That(Found(), Is.EqualTo("missing"));

        Here.Write("store/key-cut.json", "{");
        Assert.That(Found(), Is.EqualTo("damaged"));

        Save("older", PrunedIn(1), year: 2020);
        Save("newer-build", PrunedIn(2), year: 2022);
        Assert.That(Found(), Is.EqualTo("0.5, outdated"));

        Save("today", PrunedIn(3), year: 2019);
        Assert.That(Found(), Is.EqualTo("0.25"));
    }

    [Test]
    public void A_list_of_files_finds_those_very_runs_again()
    {
        FoundRun[] shown = [Store.Save(By("v1"), PrunedIn(1)), FoundRun.Missing(By("v1", key: "other"))];
        Here.Write("list.txt", RunStore.ListOf(shown, Workspace.ReadManifest(Here["study.yaml"])));
        RunTask[] today = [By("v2"), By("v2", key: "other")];
        Array.ForEach(today, task => Store.Save(task, PrunedIn(2)));

        Assert.That(Here.Read("list.txt"), Is.EqualTo("key-v1.json\n"));
        Assert.That(RunStore.FindAll([.. today], Store.FindListedIn(Here["list.txt"]), default).Select(State), Is.EqualTo(new[] { "1, outdated", "0.5" }));
        Assert.That(State(Store.FindListedIn(Here["no-list.txt"])(today[0])), Is.EqualTo("0.5"));
    }

    [Test]
    public void A_list_also_gives_the_key_that_a_program_has_without_its_absolute_paths()
    {
        Manifest WithArgument(string path)
        {
            Here.Write("study.yaml", $"runs: 1\nsolvers: {{ solver: program, command: [dotnet, '{path}'] }}\n"
                + "grids: { network: net, horizon: 1, fec_limit: 1, interest_rate: 0 }");
            return Workspace.ReadManifest(Here["study.yaml"]);
        }

        Here.Write("a.txt", "");
        var (original, ofCopy) = (WithArgument(Here["a.txt"]), RunTask.AllOf(WithArgument("a.txt")).Single());
        Here.Write("list.txt", RunStore.ListOf([Store.Save(RunTask.AllOf(original).Single(), Failure)], original));

        Assert.That(Store.Find(ofCopy).Result, Is.Null);
        Assert.That(Store.FindListedIn(Here["list.txt"])(ofCopy).Result.Error, Is.EqualTo("It broke."));
    }

    [Test]
    public void The_first_run_that_another_cost_replaces_is_kept()
    {
        Store.Save(By("v1"), PrunedIn(1));
        Store.Save(By("v1"), PrunedIn(1));
        Assert.That(Here["store/replaced"], Does.Not.Exist);

        Store.Save(By("v1"), PrunedIn(2));
        Store.Save(By("v1"), PrunedIn(3));

        Assert.That(State(new RunStore(Here["store/replaced"]).Find(By("v1"))), Is.EqualTo("1"));
        Assert.That(State(Store.Find(By("v1"))), Is.EqualTo("0.25"));
    }

    [TestCase(1000, 1000 + 9e-7, ExpectedResult = true)]
    [TestCase(1000, 1000 - 2e-6, ExpectedResult = false)]
    [TestCase(0, 0, ExpectedResult = true)]
    public bool Costs_within_a_billionth_are_the_same(double cost, double other) => StoredRun.AreSameCost(cost, other);

    [Test]
    public void Runs_solved_again_are_counted_as_the_same_or_different()
    {
        RunTask[] tasks = [By("v1", "same1"), By("v1", "same2"), By("v1", "other"), By("v1", "failed"), By("v1", "kept"), By("v1", "new")];
        var timed = tasks[2] with { Solver = new("mine", tasks[2].Solver.Kind, tasks[2].Solver.Options with { TimeLimit = 1 }) };
        Array.ForEach(tasks[..^1], task => Store.Save(task, PrunedIn(1)));
        var earlier = new EarlierRuns([.. tasks, timed], Store.Find, CancellationToken.None);
        FoundRun Again(RunTask task, double? cost) => new(task, new RunResult(RunStatus.Feasible) { Cost = cost }, "v1") { IsJustSolved = true };
        string Said(params FoundRun[] solved)
        {
            using var said = new StringWriter();
            earlier.Compare(solved, new RunLog(new Terminal(said, said), new OutputFolders(Here.Root, "study")));
            return said.ToString();
        }

        Assert.That(Said(Again(tasks[3], cost: null), Store.Find(tasks[4]), Again(tasks[5], 1)), Is.Empty);
        Assert.That(Said(Again(tasks[0], 1), Again(tasks[1], 1), Again(tasks[2], 0.5)), Does.Contain("2 the same, 1 different").And.Not.Contain("time limit"));
        Assert.That(Said(Store.Save(tasks[4], PrunedIn(1))), Does.Contain("1 the same, 0 different"));
        Assert.That(Said(Again(tasks[0], 1), Again(timed, 0.5)), Does.Contain("1 the same, 1 different").And.Contain("time limit"));
    }

    [TestCase("dotnet", "a.py", ExpectedResult = "")]
    [TestCase("dotnet", "b.py", ExpectedResult = "a.py")]
    [TestCase("./gone", "a.py", ExpectedResult = "./gone")]
    [TestCase("./gone", "b.py", ExpectedResult = "a.py")]
    public string What_an_earlier_run_used_and_is_gone_is_named_once(string command, string fileNow)
    {
        var program = new OutsideProgram([command], Here.Root, "{}", [new(Here[fileNow], fileNow)], "");
        var task = ByProgram(program);
        var result = PrunedIn(1).Result with { ProgramFiles = new Dictionary<string, string> { ["a.py"] = "a.py" } };

        var earlier = new EarlierRuns([By("v1"), task, task with { Run = 2 }], each => new FoundRun(each, result, "v1"), CancellationToken.None);

        return string.Join(' ', earlier.MissingFiles().Select(missing => missing.File));
    }

    [Test]
    public void An_interpreter_that_an_earlier_run_named_by_its_path_may_be_on_the_PATH()
    {
        var program = new OutsideProgram(["dotnet"], Here.Root, "{}", [], "");
        var task = By("") with { Solver = By("").Solver.With(program) };
        var result = PrunedIn(1).Result with { ProgramFiles = new Dictionary<string, string> { ["dotnet"] = "its hash" } };

        Assert.That(new EarlierRuns([task], each => new FoundRun(each, result, "v1"), CancellationToken.None).MissingFiles(), Is.Empty);
    }

    [Test]
    public void A_run_by_an_earlier_version_with_the_same_results_is_reused_unless_the_solver_is_edited()
    {
        var (earlier, today) = (SameResults.Hashes["agh"][0], SameResults.Hashes["agh"][^1]);
        Here.Write($"store/key-{earlier}.json", "{");
        Assert.That(State(Store.Find(By(today))), Is.EqualTo("damaged"));

        Store.Save(By(earlier), PrunedIn(1));
        Store.Save(By(today), Failure);
        Assert.That(State(Store.Find(By(today))), Is.EqualTo("1"));
        Assert.That(State(Store.Find(By("edited"))), Is.EqualTo("missing"));
        Assert.That(State(Store.FindFromAnyVersion(By("edited"))), Is.EqualTo("1, outdated"));

        Store.Save(By(today), PrunedIn(2));
        Assert.That(State(Store.Find(By(today))), Is.EqualTo("0.5"));
    }

    [TestCase("cafaa598", true, ExpectedResult = "1")]
    [TestCase("cafaa598", false, ExpectedResult = "missing")]
    [TestCase("77eb405b", false, ExpectedResult = "1")]
    public string Of_the_exact_runs_of_version_1_2_only_the_proven_ones_are_reused(string hash, bool isProven)
    {
        RunTask ExactBy(string implementation)
        {
            var kind = SolverCatalog.All.Single(each => each.IsExact) with { Implementation = implementation };
            return By("") with { Solver = new("exact", kind, kind.Defaults) };
        }

        var proven = PrunedIn(1).Result with { Status = RunStatus.Optimal, LowerBound = 1 };
        Store.Save(ExactBy(hash), isProven ? PrunedIn(1) with { Result = proven } : PrunedIn(1));

        return State(Store.Find(ExactBy(SameResults.Hashes["exact"][^1])));
    }

    [TestCase("", ExpectedResult = null)]
    [TestCase("mine/a other/c", ExpectedResult = null)]
    [TestCase("few/a many/a many/b", ExpectedResult = "many")]
    [TestCase("second/a first/b", ExpectedResult = "first")]
    public string? The_study_with_most_of_the_missing_runs_is_found(string stored)
    {
        foreach (var run in stored.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            Here.Write($"results/{run.Replace("/", "/store/")}-v1.json", "");

        return RunStore.StudyThatHolds([By("v1", "a"), By("v1", "b")], new OutputFolders(Here.Root, "mine"));
    }

    [Test]
    public void Finding_many_runs_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.That(() => RunStore.FindAll([By("v1")], Store.Find, cancelled), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(() => new EarlierRuns([By("v1")], Store.Find, cancelled), Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void A_plan_that_was_not_kept_in_memory_is_read_again()
    {
        var kept = Store.Save(By("v1"), PrunedIn(2));
        var notKept = kept with { KeptPlan = null };
        Assert.That(Store.PlanOf(notKept)[0, 2], Is.EqualTo(1));

        File.Delete(Here["store/key-v1.json"]);

        Assert.That(Store.PlanOf(kept)[0, 2], Is.EqualTo(1));
        Assert.That(() => Store.PlanOf(notKept), Throws.TypeOf<IOException>().With.Message.Contains("changed while it was being read"));
    }

    // Each version of the manifest has two runs for every seed.
    [TestCase("", ExpectedResult = null)]
    [TestCase("1 1 2 2 3 3", ExpectedResult = null)]
    [TestCase("1 4", ExpectedResult = null)]
    [TestCase("1 3 3", ExpectedResult = "3")]
    [TestCase("1 1 2 3 3", ExpectedResult = "3")]
    [TestCase("3 4 4 5", ExpectedResult = "4, 5")]
    [TestCase("3 4 4 5 5", ExpectedResult = "4, 5")]
    [TestCase("3 3 4 4 5", ExpectedResult = "3")]
    public string? The_manifest_that_made_a_store_is_one_whose_runs_are_all_there_or_else_the_fullest(string storedSeeds)
    {
        Manifest WithSeeds(string seeds)
        {
            Here.Write("study.yaml", $"seeds: [{seeds}]\nsolvers: agh\ngrids: {{ network: net, horizon: [1, 2], fec_limit: 1, interest_rate: 0 }}");
            return Workspace.ReadManifest(Here["study.yaml"]);
        }

        foreach (var (seed, count) in storedSeeds.Split(' ', StringSplitOptions.RemoveEmptyEntries).CountBy(seed => seed))
            RunTask.AllOf(WithSeeds(seed)).Take(count).ToList().ForEach(task => Here.Write($"store/{task.Key}-old.json", ""));

        var earlier = Store.EarlierVersionOf(WithSeeds("1, 2"), [WithSeeds("3"), WithSeeds("4, 5")]);

        return earlier is null ? null : string.Join(", ", earlier.Seeds);
    }

    [TestCase(2, ExpectedResult = true)]
    [TestCase(3, ExpectedResult = false)]
    public bool A_store_with_any_run_that_only_todays_manifest_has_is_not_an_earlier_ones(int stored)
    {
        Manifest WithSolvers(string solvers)
        {
            Here.Write("study.yaml", $"runs: 2\nsolvers: [{solvers}]\ngrids: {{ network: net, horizon: 1, fec_limit: 1, interest_rate: 0 }}");
            return Workspace.ReadManifest(Here["study.yaml"]);
        }

        var (today, earlier) = (WithSolvers("agh, bps"), WithSolvers("agh"));
        RunTask.AllOf(today).Take(stored).ToList().ForEach(task => Here.Write($"store/{task.Key}-old.json", ""));

        return Store.EarlierVersionOf(today, [earlier]) is not null;
    }

    [TestCase(true, 2.3, "missing")]
    [TestCase(true, 0.9, "0.5")]
    [TestCase(false, 2.3, "0.5")]
    public void A_programs_late_plan_is_not_reused_under_restart(bool restarts, double seconds, string state)
    {
        var kind = SolverCatalog.All.Single(each => each.IsProgram);
        var program = new OutsideProgram(["run"], Here.Root, "{}", [], "");
        var task = By("") with { Solver = new("mine", kind, new ProgramOptions { TimeLimit = 1 }) { Program = program, Restarts = restarts } };
        var pruned = PrunedIn(2);
        Store.Save(task, pruned with { Result = pruned.Result with { Seconds = seconds } });

        Assert.That(State(Store.Find(task)), Is.EqualTo(state));
        Assert.That(Reasons(task), state == "missing" ? Has.One.EndsWith("a late plan no longer counts.") : Is.Empty);
    }

    [Test]
    public void Solving_again_is_explained_by_a_failure_or_by_new_code()
    {
        RunTask[] tasks = [By("v2", "failed"), By("v2", "old1"), By("v2", "old2"), By("v2", "sound"), By("v2", "new")];
        Store.Save(tasks[0], Failure);
        Store.Save(By("v1", "old1"), PrunedIn(1));
        Store.Save(By("v1", "old2"), PrunedIn(1));
        Store.Save(tasks[3], PrunedIn(1));

        Assert.That(
            Reasons(tasks),
            Is.EqualTo(new[] { "Trying again 1 run that failed before.", "Solving 2 stored runs of mine again: its code has changed." }));
        Assert.That(Reasons(tasks[3..]), Is.Empty);
    }

    [Test]
    public void For_a_program_the_files_that_changed_are_named()
    {
        RunTask With(params (string Name, string Hash)[] files)
        {
            var program = new OutsideProgram(["run"], Here.Root, "{}", [.. files.Select(file => new InputFile(Here[file.Name], file.Hash))], "");
            return ByProgram(program);
        }

        var edited = With(("same.py", "1"), ("edited.py", "4"));
        Save("without-hashes", PrunedIn(1), year: 2020);
        Assert.That(Reasons(edited), Has.One.Contains("one of its files has changed (same.py, edited.py). If the program writes"));

        Store.Save(With(("same.py", "1"), ("edited.py", "2"), ("gone.py", "3")), PrunedIn(1));
        Assert.That(Reasons(edited), Has.One.EndsWith("again: gone.py is missing."));
        Assert.That(
            Reasons(With(("renamed.py", "1"), ("edited.py", "4"), ("gone.py", "3"))),
            Has.One.Contains("again: renamed.py, edited.py, same.py has changed. If"));
    }

    [TestCase("greedy", null, 1, ExpectedResult = "greedy")]
    [TestCase("annealing", null, 1, ExpectedResult = "most-reliable")]
    [TestCase("annealing", null, 0.9, ExpectedResult = null)]
    [TestCase("annealing", 0.1, 1, ExpectedResult = null)]
    public string? A_run_without_a_plan_of_its_own_names_what_stands_in(string lastPhase, double? firstPlanAt, double seconds)
    {
        var result = PrunedIn(1).Result with { Phases = [new(lastPhase, 1)], Trace = [new(1, 1) { Seconds = firstPlanAt }], Seconds = seconds };
        var heuristic = By("v1").Solver.Kind;
        string FallbackOf(SolverKind kind, RunResult found) =>
            new FoundRun(By("v1") with { Solver = new("mine", kind, kind.Defaults with { TimeLimit = 1 }) }, found, "v1").Fallback;

        Assert.That(new[] { FallbackOf(heuristic with { IsExact = true }, result), FallbackOf(heuristic, null) }, Is.All.Null);
        return FallbackOf(heuristic, result);
    }

    [TestCase("agh", "only", new[] { 9.0, 5, 4 }, ExpectedResult = new[] { 5.0, 4 })]
    [TestCase("agh", "only", new[] { 9.0 }, ExpectedResult = new[] { 9.0 })]
    [TestCase("agh", "greedy", new[] { 9.0, 5 }, ExpectedResult = new double[0])]
    [TestCase("program", "only", new[] { 9.0, 5 }, ExpectedResult = new[] { 9.0, 5 })]
    public double[] Its_improvements_leave_out_a_searchs_starting_plan_and_a_stand_in(string solver, string phase, double[] trace)
    {
        var kind = SolverCatalog.All.First(each => each.Name == solver);
        var task = By("v1") with { Solver = new("mine", kind, kind.Defaults) };
        var result = new RunResult(RunStatus.Feasible) { Phases = [new(phase, 1)], Trace = [.. trace.Select(cost => new TracePoint(1, cost))] };

        Assert.That(FoundRun.Missing(task).Improvements, Is.Empty);
        return [.. new FoundRun(task, result, "v1").Improvements.Select(point => point.Cost)];
    }

    [Test]
    public void Warnings_and_load_are_stored_and_an_error_loses_its_absolute_paths()
    {
        var result = Failure.Result with { Error = "No /home/me/a.py", Warnings = ["Late."], Load = new(Jobs: 2, Cores: 4) };
        Store.Save(By("v1"), Failure with { Result = result });

        var found = Store.Find(By("v1")).Result;

        Assert.That((found.Error, found.Warnings.Single(), found.Load), Is.EqualTo(("No a.py", "Late.", result.Load)));
    }

    private static RunTask ByProgram(OutsideProgram program)
    {
        var kind = SolverCatalog.All.Single(each => each.IsProgram);
        return By("") with { Solver = new SolverEntry("mine", kind, new ProgramOptions()) { Program = program } };
    }

    private static RunTask By(string implementation, string key = "key")
    {
        var kind = SolverCatalog.All[0] with { Implementation = implementation };
        return new(Scenario, new SolverEntry("mine", kind, kind.Defaults), Run: 1, Seed: 5, key);
    }

    private static RunOutcome PrunedIn(int year) =>
        new(new RunResult(RunStatus.Feasible) { Cost = 2.0 / (1 << year) }, new Plan(1, 3) { [0, year] = 1 });

    private static string State(FoundRun run) =>
        run.IsDamaged ? "damaged"
        : !run.IsFinished ? "missing"
        : FormattableString.Invariant($"{run.Result.Cost}{(run.IsOutdated ? ", outdated" : "")}");

    private void Save(string implementation, RunOutcome outcome, int year)
    {
        Store.Save(By(implementation), outcome);
        File.SetLastWriteTimeUtc(Here[$"store/key-{implementation}.json"], new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc));
    }

    private List<string> Reasons(params RunTask[] tasks) => [.. RepeatedRuns.Reasons([.. tasks.Select(Store.Find)], Store)];
}
