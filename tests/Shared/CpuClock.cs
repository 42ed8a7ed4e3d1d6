namespace GridMaint.Testing;

/// <summary>Counts the processor time of this process, which other programs disturb less than the clock.</summary>
internal sealed class CpuClock
{
    private readonly TimeSpan start = Environment.CpuUsage.TotalTime;

    public double Seconds => (Environment.CpuUsage.TotalTime - start).TotalSeconds;
}
