using GridMaint.Solvers.Exact.Schedules;

namespace GridMaint.Solvers.Exact.Lagrangian;

/// <summary>A share of a block that does what is best at these prices; with none, what is most reliable.</summary>
internal sealed record WeightedColumn(double Share, double[]? Prices)
{
    /// <summary>Writes the schedule that it gives the assets of one of the block's groups.</summary>
    public void WriteSchedule(AssetGroup group, SchedulePricer pricer, Span<byte> schedule)
    {
        if (Prices is null)
        {
            schedule.Fill(group.Lattice.Actions.MostReliable);
            return;
        }

        pricer.Price([group], Prices);
        pricer.TakeBest(lane: 0, assets: 1, schedule, totalUse: stackalloc double[schedule.Length]);
    }
}
