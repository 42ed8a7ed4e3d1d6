using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace GridMaint.Tests.Support;

/// <summary>A real process that a test started.</summary>
internal sealed class Child
{
    // Only a guard against hanging the test run.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);

    private readonly Task<string> output;
    private readonly Task<string> error;

    public Child(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        Process = Process.Start(start);
        (output, error) = (Process.StandardOutput.ReadToEndAsync(), Process.StandardError.ReadToEndAsync());
    }

    public Process Process { get; }

    /// <summary>Runs another program, and skips the test where it is not installed.</summary>
    public static Outcome RunOrSkip(string program, params string[] args)
    {
        try
        {
            return new Child(new ProcessStartInfo(program, args)).Finish();
        }
        catch (Win32Exception)
        {
            throw new IgnoreException($"{program} is not installed.");
        }
    }

    /// <summary>On Linux. A process that nobody has waited for stays listed, as a zombie with no command line.</summary>
    public static bool HasEnded(string processId) =>
        SpinWait.SpinUntil(() => RunOrSkip("cat", $"/proc/{processId.Trim()}/cmdline").Out.Length == 0, LongestWait);

    public Child Until(Func<bool> condition)
    {
        var clock = Stopwatch.StartNew();
        while (!condition() && !Process.HasExited && clock.Elapsed < LongestWait)
            Thread.Sleep(5);
        return this;
    }

    public Outcome Finish()
    {
        using var process = Process;
        if (!process.WaitForExit(LongestWait))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The process did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }
}
