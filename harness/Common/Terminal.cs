using Spectre.Console;

namespace GridMaint.Common;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
/// <param name="outputWidth">The columns of the screen that shows the output, or null for a file or a pipe.</param>
/// <param name="errorWidth">The same for errors.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, int? outputWidth = null, int? errorWidth = null)
{
    /// <summary>Set in the environment where messages go to a file that may be passed on.</summary>
    public const string ShortPathsVariable = "GRIDMAINT_SHORT_PATHS";

    private const int UsualWidth = 80;
    private const int NarrowestWidth = 20;
    private const int UnlimitedWidth = 10_000;

    private readonly bool shortensPaths = Environment.GetEnvironmentVariable(ShortPathsVariable) == "1";
    private int saidInterrupted;

    /// <summary>
    /// For what must stay as it is, such as JSON and scripts. Sentences go through <see cref="Print"/>.
    /// </summary>
    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>Null for a file or a pipe.</summary>
    public int? OutputWidth => outputWidth;

    public bool ErrorIsScreen => errorWidth is not null;

    /// <summary>What to tell a user who interrupts: what was kept, and how to go on.</summary>
    public string InterruptionAdvice { get; set; } = "";

    public static Terminal OfThisProcess() =>
        new(
            Console.Out,
            Console.Error,
            ScreenWidth(Console.IsOutputRedirected),
            ScreenWidth(Console.IsErrorRedirected));

    /// <summary>A path as it must be typed in a command that we suggest.</summary>
    public static string AsOneWord(string path)
    {
        var isPlain = path.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or '/' or '\\');
        return isPlain ? path : $"\"{path}\"";
    }

    /// <summary>The same screen, but its results are held back in a text, to be shown later.</summary>
    public Terminal HoldingBack(StringWriter results) => new(results, error, outputWidth, errorWidth);

    public IAnsiConsole RichOut() => Rich(output, outputWidth);

    public IAnsiConsole RichError() => Rich(error, errorWidth);

    /// <summary>Writes a result.</summary>
    public void Print(string text) => output.WriteLine(WordWrap.Apply(text, outputWidth));

    /// <summary>Writes what is not a result.</summary>
    public void Say(string message)
    {
        try
        {
            error.WriteLine(WordWrap.Apply(shortensPaths ? AbsolutePaths.Shorten(message) : message, errorWidth));
        }
        catch (IOException)
        {
            // There is nowhere left to complain, and the work must go on.
        }
    }

    public void Warn(string message) => Say($"warning: {message}");

    public void Fail(string message) => Say($"error: {message}");

    public void FailWithTrace(string message, Exception cause) =>
        Fail($"{message} To report this bug, send the trace below.\n{cause}");

    public void SayInterrupted()
    {
        if (Interlocked.Exchange(ref saidInterrupted, 1) == 0)
            Say($"Interrupted. {InterruptionAdvice}".TrimEnd());
    }

    private static int? ScreenWidth(bool isRedirected)
    {
        if (isRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
            return null;
        try
        {
            return Console.WindowWidth >= NarrowestWidth ? Console.WindowWidth : UsualWidth;
        }
        catch (IOException)
        {
            return UsualWidth;
        }
    }

    private static IAnsiConsole Rich(TextWriter writer, int? width)
    {
        var isScreen = width is not null;
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,

            // These would switch colour codes on in a build server's log.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = width ?? UnlimitedWidth;
        return console;
    }
}
