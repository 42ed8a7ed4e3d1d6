using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>A published row that is compared with nothing is named, and fails the check if it looks like a slip.</summary>
public class UnmatchedRowTests : InQuickWorkspace
{
    [TestCase("net,3,0.4,0.1,exato", 1, "no solver labelled 'exato'. Did you mean 'exact'?")]
    [TestCase("net,3,0.4,0.1,bsp", 1, "Did you mean 'bps'?")]
    [TestCase("nett,3,0.4,0.1,bps", 1, "no network 'nett'. Did you mean 'net'?")]
    [TestCase("nte,3,0.4,0.1,exato", 1, "no network 'nte'")]
    [TestCase("net,3,0.4,0.1,grasp", 0, "no solver labelled 'grasp'")]
    [TestCase("net2,3,0.4,0.1,bps", 0, "no network 'net2'")]
    [TestCase("net,3,0.3,0.1,exact2", 0, "no solver labelled 'exact2'")]
    [TestCase("net,4,0.4,0.1,bps", 0, "no grid has such a scenario")]
    public void The_row(string row, int exitCode, string warning)
    {
        Here.AddNetwork("net2");
        Here.Study = Here.Study with { OtherKeys = "published: p.csv" };
        Here.Write("p.csv", $"network,horizon,fec_limit,interest_rate,solver,best,mean\nnet,3,0.3,0.1,exact,20,20\n{row},20,20\n");

        var errors = Here.Run("--check").Expect(exitCode).Error;

        Assert.That(errors, Does.Contain("p.csv:3: warning: This row is not compared").And.Contain(warning));
        Assert.That(Here.Read("results/study/report.html"), Does.Contain("p.csv:3"));
        Here.Run().Expect(0);
    }
}
