using System.Text;
using GridMaint.Input;
using GridMaint.Input.Copies;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>What the copy of a study gives away, and that it reruns.</summary>
public class StudyCopyTests : InWorkspace
{
    [Test]
    public void Each_absolute_path_that_stays_gets_a_warning()
    {
        Here.Write("algo/a.py", "");
        Here.Write("base.yaml", $$"""
            solvers:
              - { solver: program, label: replaced, command: [python3, '{{Here["algo/a.py"]}}'] }
              - { solver: program, command: { never: checked } }
            """);
        Here.Write("study.yaml", $$"""
            extends: base
            solvers:
              - { solver: program, label: short, command: [python3, '{{Here["algo/a.py"]}}', 3] }
              - { solver: program, label: line, command: [sh, -c, /usr/bin/python3 algo/a.py] }
              - { solver: program, label: log, command: [mine], parameters: { logs: [/home/ana/log] } }
            add:
              solvers: { solver: program, label: swept, command: mine, sweep: { data: ['C:\ana\a', b] } }
            grids: { network: net, horizon: 1, fec_limit: 9, interest_rate: 0 }
            """);
        var problems = new ProblemList();

        var copy = StudyCopy.Of(Workspace.ReadManifest(Here["study.yaml"]), problems)
            .ToDictionary(file => file.Key, file => Encoding.UTF8.GetString(file.Value));

        Assert.That(copy["manifest.yaml"], Does.Contain("[python3, 'algo/a.py', 3]").And.Contain("/usr/bin/python3 algo/a.py").And.Contain("/home/ana/log"));
        Assert.That(copy.Values, Has.None.Contain(Path.GetFileName(Here.Root)));
        var places = problems.Warnings.Select(warning => warning.Split(": The absolute path")[0]);
        Assert.That(places, Is.EqualTo(new[] { "study.yaml:4", "study.yaml:5", "study.yaml:7" }));
    }

    [Test]
    public void A_network_that_is_read_from_an_earlier_copy_keeps_its_place()
    {
        Here.AddNetwork("results/study/study/networks/net");
        Here.Edit("net/types.csv", "0.06", "0.07");
        Here.Write("study.yaml", """
            solvers: greedy
            grids: { network: [net, { name: before, folder: results/study/study/networks/net }], horizon: 1, fec_limit: 9, interest_rate: 0 }
            """);

        var copy = StudyCopy.Of(Workspace.ReadManifest(Here["study.yaml"]), new ProblemList());

        Assert.That(copy["networks/net/types.csv"], Is.EqualTo(File.ReadAllBytes(Here["results/study/study/networks/net/types.csv"])));
        Assert.That(copy["networks/0/net/types.csv"], Is.EqualTo(File.ReadAllBytes(Here["net/types.csv"])));
    }

    [Test]
    public void The_provenance_and_the_page_show_no_folder_of_an_outside_file_but_a_networks_own()
    {
        Here.AddNetwork("secret/feeder");
        Here.Write("secret/costs.csv", "network,horizon,fec_limit,interest_rate,solver,mean\nfeeder,1,9,0,greedy,3\n");
        Here.Write("secret/base.yaml", "published: costs.csv");
        Here.Write("work/s.yaml", """
            extends: ../secret/base.yaml
            solvers: greedy
            grids: { network: { folder: ../secret/feeder, types: ../secret/types.csv }, horizon: 1, fec_limit: 9, interest_rate: 0 }
            figures: { draw: [] }
            """);
        File.Copy(Here["net/types.csv"], Here["secret/types.csv"]);

        Here.Cli("run", Here["work/s.yaml"], "--out", Here.Root).Expect(0);

        Assert.That(Here.Read("results/s/provenance.json"), Does.Contain("\"costs.csv\"").And.Contain("\"feeder/actions.csv\"").And.Not.Contain("secret"));
        Assert.That(Here.Read("results/s/report.html"), Does.Contain("costs.csv").And.Not.Contain("secret"));
    }

    [Test, Platform(Exclude = "Win")]
    public void Interpreters_shell_lines_and_two_versions_rerun_to_the_same_costs()
    {
        string[] scripts = ["v1/solver.sh", "v2/solver.sh"];
        Here.Write(scripts[0], "echo equipment,year,action");
        Here.Write(scripts[1], "echo equipment,year,action; echo north-line,1,pruning");
        Here.Write("study.yaml", $$"""
            runs: 1
            solvers:
              - { solver: program, label: old, command: [sh, '{{Here[scripts[0]]}}'] }
              - { solver: program, label: new, command: [sh, '{{Here[scripts[1]]}}'] }
              - { solver: program, label: interpreter, command: [/bin/sh, v1/solver.sh] }
              - { solver: program, label: line, command: [sh, -c, /bin/sh v2/solver.sh] }
            grids: { network: net, horizon: 2, fec_limit: 5, interest_rate: 10% }
            figures: { draw: [] }
            """);
        Outcome Rerun() => Here.Cli("run", Here["results/study/study/manifest.yaml"], "--fresh", "--allow-programs", "--shard", "1/1", "--out", Here["again"]);

        Assert.That(Here.Run("--allow-programs").Expect(0).Error, Does.Contain("study.yaml:5: warning").And.Contain("study.yaml:6: warning"));
        Assert.That(Here.Rows("runs.csv").DistinctBy(run => run["cost"]), Has.Exactly(2).Items);
        Assert.That(Here.Read("results/study/provenance.json"), Does.Not.Contain(Path.GetFileName(Here.Root)));
        Assert.That(Rerun().Expect(2).Error, Does.Contain("'v1/solver.sh', which is missing").And.Contain("'v2/solver.sh', which is missing"));

        Array.ForEach(scripts, script => Here.Write($"results/study/study/{script}", Here.Read(script)));
        Assert.That(Rerun().Expect(0).Error, Does.Contain("4 the same, 0 different"));
    }
}
