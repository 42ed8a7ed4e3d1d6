namespace GridMaint.Tests.Support;

internal static class Python
{
    /// <summary>Prices a plan with no code of the program's.</summary>
    public static string Audit { get; } = Workspace.Bundled("Scripts/audit.py");

    /// <summary>A new Mac or Windows PC has a python3 that starts, and only offers to install the real one.</summary>
    public static void Require()
    {
        if (Child.RunOrSkip("python3", "-c", "import sys; sys.exit(sys.version_info < (3, 10))").ExitCode != 0)
            Assert.Ignore("Python 3.10 or later is not installed.");
    }

    /// <summary>What it prints.</summary>
    public static string Run(params string[] args)
    {
        Require();
        return Child.RunOrSkip("python3", ["-B", .. args]).Expect(0).Out;
    }
}
