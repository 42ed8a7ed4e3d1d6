using GridMaint.Reporting.Documents;
using GridMaint.Reporting.Figures.Canvas;

namespace GridMaint.Reporting;

/// <summary>
/// Loads the page's template and the chart code on a spare core while a command reads its input. That is a third of
/// a small report's work. Disposing waits for it, so that no solver is timed beside it and no exit interrupts it.
/// </summary>
internal sealed class ReportWarmUp(bool isWanted = true) : IDisposable
{
    private readonly Task work = isWanted && Environment.ProcessorCount > 1 ? Task.Run(Load) : Task.CompletedTask;

    // Whatever fails here fails again in the report, which says so.
    public void Dispose() => Task.WaitAny(work);

    private static void Load()
    {
        HtmlReport.WarmUp();
        if (Renderer.CanDraw)
            Renderer.WarmUp();
    }
}
