using Spectre.Console;

namespace GridMaint.Commands;

/// <summary>What a command runs in.</summary>
internal sealed record Host(Terminal Terminal, IReadOnlyList<Running.SolverKind> Solvers, CancellationToken Cancellation);

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    private int saidInterrupted;

    public TextWriter Out => output;

    public TextWriter Error => error;

    public bool ErrorIsScreen => errorIsScreen;

    /// <summary>What to tell a user who interrupts: what was kept, and how to go on.</summary>
    public string InterruptionAdvice { get; set; } = "";

    public static Terminal OfThisProcess()
    {
        var isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.Out, Console.Error, isCapable && !Console.IsOutputRedirected, isCapable && !Console.IsErrorRedirected);
    }

    public IAnsiConsole RichOut() => Rich(output, outputIsScreen);

    public IAnsiConsole RichError() => Rich(error, errorIsScreen);

    public void Warn(string message) => error.WriteLine($"warning: {message}");

    public void Fail(string message) => error.WriteLine($"error: {message}");

    public void SayInterrupted()
    {
        if (Interlocked.Exchange(ref saidInterrupted, 1) == 0)
            error.WriteLine($"Interrupted. {InterruptionAdvice}".TrimEnd());
    }

    private static IAnsiConsole Rich(TextWriter writer, bool isScreen)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,

            // These would switch colour codes on in a build server's log.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // A file or a pipe has no width, so nothing should wrap.
        if (!isScreen || console.Profile.Width < 20)
            console.Profile.Width = isScreen ? 80 : 10_000;
        return console;
    }
}
