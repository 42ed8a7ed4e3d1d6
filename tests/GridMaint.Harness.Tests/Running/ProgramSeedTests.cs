using System.Text.Json.Nodes;
using GridMaint.Experiments.Solvers;
using GridMaint.Running;
using GridMaint.Running.Programs;
using GridMaint.Solvers;
using GridMaint.Tests.Experiment;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

[Platform(Exclude = "Win")]
public class ProgramSeedTests : InWorkspace
{
    [TestCase(5, 5)]
    [TestCase(2_147_483_647, 2_147_483_647)]
    [TestCase(999_999_999_999_999, 616_988_671)]
    public void A_program_also_gets_its_seed_in_31_bits(long seed, int small) =>
        Assert.That(SeedsGiven(solve => solve(new SolverStart(seed, TimeLimit: null))), Is.EqualTo(new[] { (seed, (long)small) }));

    [Test]
    public void Each_restart_gets_its_own()
    {
        var seeds = SeedsGiven(solve =>
        {
            var starts = 0;
            Solution Counted(SolverStart start)
            {
                starts++;
                return solve(start with { TimeLimit = null });
            }

            new RestartingSolver(Counted, seconds: () => starts).Solve(Handmade.OneLine.Named().At(9).Problem, seed: 5, timeLimit: 3);
        });

        Assert.That(seeds.Select(given => given.Small), Is.EqualTo(seeds.Select(given => given.Seed & int.MaxValue)));
        Assert.That(seeds.Select(given => given.Small).Distinct(), Has.Exactly(3).Items);
    }

    private List<(long Seed, long Small)> SeedsGiven(Action<Func<SolverStart, Solution>> run)
    {
        var program = new OutsideProgram(["sh", "-c", "{ cat; echo; } >> requests; echo equipment,year,action"], Here.Root, "{}", [], "");
        var problem = Handmade.OneLine.Named().At(9).Problem;

        run(start => new ProgramSolver(program, start, new HashSet<string>()).Solve(problem, new Random(0)));

        var requests = File.ReadLines(Here["requests"]).Where(line => line != "").Select(line => JsonNode.Parse(line));
        return [.. requests.Select(request => ((long)request["seed"], (long)request["seed32"]))];
    }
}
