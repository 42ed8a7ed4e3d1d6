namespace GridMaint.Commands;

/// <summary>Shows a command's warnings: what was not read at once, and doubts last, next to the result.</summary>
internal sealed class InputWarnings(Terminal terminal)
{
    private readonly List<string> shown = [];
    private readonly List<string> doubts = [];

    /// <summary>In the order in which the user sees them, with any that come before it is enumerated.</summary>
    public IEnumerable<string> All => shown.Concat(doubts);

    public void Show(string warning)
    {
        shown.Add(warning);
        terminal.Say(warning);
    }

    public void KeepForLast(string doubt) => doubts.Add(doubt);

    /// <summary>Where input is refused there are no numbers, and the errors come last.</summary>
    public void ShowDoubtsBeforeErrors()
    {
        doubts.ForEach(Show);
        doubts.Clear();
    }

    public void ShowDoubts()
    {
        if (doubts.Count == 0)
            return;
        terminal.Say("");
        terminal.Say($"Check {(doubts.Count == 1 ? "this warning" : "these warnings")}, which may change the numbers:");
        doubts.ForEach(terminal.Say);
    }
}
