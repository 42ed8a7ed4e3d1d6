using GridMaint.Running;
using GridMaint.Solvers;
using GridMaint.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Statistics;

/// <summary>
/// Summaries of costs that a test writes as a table, so that nothing is solved. A row is a scenario, such as
/// "1.5: 4 5 | 3!": its FEC limit, then a cell for each solver with a cost for each run. The last cost is repeated.
/// "3!" is optimal, "3>2" has a lower bound of 2, "3*" is a stand-in plan, "-" is missing and "x" failed.
/// A limit under 1 has no plan, and one of 2 or more needs no maintenance. Run n takes n seconds.
/// </summary>
public abstract class WithGivenCosts : InWorkspace
{
    protected const string A = "{ solver: agh, label: a }";
    protected const string B = "{ solver: agh, label: b }";
    protected const string C = "{ solver: agh, label: c }";

    protected string Solvers { get; set; }

    protected int Runs { get; set; }

    /// <summary>With several networks or rates, the rows follow the grid: by network, then limit, then rate.</summary>
    protected string Networks { get; set; }

    protected string Rates { get; set; }

    protected string OtherKeys { get; set; }

    [SetUp]
    public void UseOneLine()
    {
        (Solvers, Runs, Networks, Rates, OtherKeys) = ($"{A}, {B}", 2, "net", "0", "");
        Here.Write("net/types.csv", "type,corrective_cost,failure_rate\nline,0,1\n");
        Here.Write("net/actions.csv", "type,action,cost,multiplier\nline,none,0,2\nline,prune,1,1\n");
        Here.Write("net/sections.csv", "section,parent,customers,base_failure_rate\ntrunk,,1,0\n");
        Here.Write("net/equipment.csv", "id,section,type\na,trunk,line\n");
    }

    /// <summary>Each line is "limit,solver,best,mean", and holds at every rate.</summary>
    protected void Publish(params string[] lines)
    {
        var rows = Rates.Split(", ").SelectMany(_ => lines, (rate, line) => $"net,1,{rate},{line}\n");
        Here.Write("p.csv", "network,horizon,interest_rate,fec_limit,solver,best,mean\n" + string.Concat(rows));
        OtherKeys += "published: p.csv\n";
    }

    private protected ExperimentSummary Given(params string[] rows)
    {
        var limits = string.Join(", ", rows.Select(row => row.Split(':')[0]).Distinct());
        var manifest = $$"""
            runs: {{Runs}}
            solvers: [{{Solvers}}]
            grids: { network: [{{Networks}}], horizon: 1, fec_limit: [{{limits}}], interest_rate: [{{Rates}}] }
            {{OtherKeys}}
            """;
        List<string> labels = [];
        return Here.Summarise(manifest, (task, row) =>
        {
            if (!labels.Contains(task.Solver.Label))
                labels.Add(task.Solver.Label);
            var costs = rows[row].Split(':')[1].Split('|')[labels.IndexOf(task.Solver.Label)].Trim().Split(' ');
            return ResultOf(costs[Math.Min(task.Run, costs.Length) - 1], seconds: task.Run);
        });
    }

    /// <summary>Rows with these cells under limits from 1.01 up, all of which call for maintenance.</summary>
    private protected ExperimentSummary GivenBinding(params IEnumerable<string> cells) =>
        Given([.. cells.Select((row, index) => $"1.{index + 1:00}: {row}")]);

    private static RunResult ResultOf(string text, double seconds)
    {
        if (text is "-" or "x")
            return text == "x" ? new RunResult(RunStatus.Failed) : null;
        var numbers = Array.ConvertAll(text.TrimEnd('!', '*').Split('>'), Number);
        var isOptimal = text.EndsWith('!');
        return new RunResult(isOptimal ? RunStatus.Optimal : RunStatus.Feasible)
        {
            Cost = numbers[0],
            LowerBound = isOptimal || numbers.Length > 1 ? numbers[^1] : null,
            Phases = text.EndsWith('*') ? [new PhaseCost("greedy", numbers[0])] : [],
            Seconds = seconds,
        };
    }
}
