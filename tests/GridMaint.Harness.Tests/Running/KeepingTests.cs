using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>Whole commands in a results folder that a user works in. <see cref="OwnFileTests"/> has the rules.</summary>
public class KeepingTests : InWorkspace
{
    private const string Copy = "results/study/study";

    [Test]
    public void A_network_that_is_added_to_the_copy_and_an_edit_there_outlive_later_runs()
    {
        RunOn("study.yaml", "net");
        Here.Edit($"{Copy}/networks/net/types.csv", "0.06", "0.0777");
        Here.AddNetwork($"{Copy}/networks/mine");

        Assert.That(RunOn($"{Copy}/manifest.yaml", "[networks/net, networks/mine]"), Does.Not.Contain("warning"));
        Assert.That(RunOn($"{Copy}/manifest.yaml", "networks/net"), Does.Not.Contain("warning"));
        Assert.That(RunOn($"{Copy}/manifest.yaml", "../../../net"), Does.Contain("is not a whole copy of this study"));
        Assert.That(RunOn("study.yaml", "net"), Does.Contain("kept as types.kept.csv").And.Contain("kept as manifest.kept.yaml"));

        Assert.That(Directory.GetFiles(Here[$"{Copy}/networks/mine"]), Has.Length.EqualTo(4));
        Assert.That(Here.Read($"{Copy}/networks/net/types.kept.csv"), Does.Contain("0.0777"));
    }

    [Test]
    public void A_study_may_read_a_network_that_it_generated()
    {
        RunOn("study.yaml", "{ like: net, assets: 20, count: 2, seed: 1 }");

        RunOn("study.yaml", "results/study/networks/net-20-1");

        Assert.That(Directory.GetFiles(Here["results/study/networks/net-20-1"]), Has.Length.EqualTo(4));
        Assert.That(Directory.GetFiles(Here["results/study/networks/net-20-2"]), Is.Empty);
    }

    [Test]
    public void A_folder_that_was_sent_without_its_list_gets_one_line()
    {
        RunOn("study.yaml", "net");
        Directory.Move(Here["results/study"], Here["sent"]);
        File.Delete(Here["sent/.generated"]);
        Array.ForEach(["sent/report.html", "sent/provenance.json"], file => File.AppendAllText(Here[file], " "));

        var warnings = Here.Cli("report", Here["sent"]).Expect(0).Error.Split('\n').Where(line => line.Contains("warning"));

        Assert.That(warnings, Has.One.Items.And.All.Contain("the list of GridMaint's own files, is missing"));
    }

    [Test]
    public void A_report_with_no_runs_names_the_study_that_has_them()
    {
        RunOn("study.yaml", "net");
        Here.Write("other.yaml", "extends: study\nlanguage: pt");

        Assert.That(Here.Cli("report", Here["other.yaml"], "--out", Here.Root).Expect(1).Error, Does.Contain("add 'name: study'"));
    }

    [Test]
    public void A_doubt_also_comes_before_anything_is_solved()
    {
        Here.Write("study.yaml", """
            solvers: greedy
            grids: { network: net, horizon: 1, fec_limit: [0,40], interest_rate: 0 }
            """);

        Assert.That(Here.Run("--shard", "1/1").Expect(0).Error, Does.Match("(?s)'0,40'.*2 to solve.*'0,40'"));
        Assert.That(Here.Run("--shard", "1/1").Expect(0).Error, Does.Not.Match("(?s)'0,40'.*0 to solve"));
    }

    private string RunOn(string manifest, string networks)
    {
        Here.Write(manifest, $$"""
            name: study
            solvers: greedy
            grids: { network: {{networks}}, horizon: 2, fec_limit: 5, interest_rate: 10% }
            figures: { draw: [] }
            tables: { formats: md }
            """);
        return Here.Cli("run", Here[manifest], "--out", Here.Root).Expect(0).Error;
    }
}
