namespace GridMaint.Solvers.Bps;

/// <summary>The three stopping rules on line 22 of Pseudo-code 2.</summary>
internal sealed class AnnealingStop(IBpsSettings settings, int cells)
{
    private long refusalsInARow;
    private long stepsSinceBest;

    public long Steps { get; private set; }

    public bool IsReached =>
        Steps >= settings.AnnealingSteps * cells // "limite de iteração"
        || refusalsInARow >= settings.AnnealingRefusals * cells // "grau de funcionalidade"
        || stepsSinceBest >= settings.AnnealingStall * cells; // "eficácia do método"

    public void Record(bool accepted, bool isNewBest)
    {
        Steps++;
        refusalsInARow = accepted ? 0 : refusalsInARow + 1;
        stepsSinceBest = isNewBest ? 0 : stepsSinceBest + 1;
    }
}
