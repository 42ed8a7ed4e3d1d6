using GridMaint.Solvers;

namespace GridMaint.Running.Store;

/// <summary>
/// A plan as it is stored: an action's number for each year of the first asset, then of the second, and so on.
/// </summary>
internal static class PlanBytes
{
    public static byte[] Pack(Plan plan)
    {
        var bytes = new byte[plan.AssetCount * plan.Horizon];
        for (var cell = 0; cell < bytes.Length; cell++)
        {
            var (asset, yearsBefore) = Math.DivRem(cell, plan.Horizon);
            bytes[cell] = (byte)plan[asset, yearsBefore + 1];
        }

        return bytes;
    }

    /// <summary>Null unless the bytes are a plan for this problem.</summary>
    public static Plan? Unpack(byte[]? bytes, Problem problem)
    {
        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        if (bytes?.Length != plan.AssetCount * plan.Horizon)
            return null;
        for (var cell = 0; cell < bytes.Length; cell++)
        {
            var (asset, yearsBefore) = Math.DivRem(cell, plan.Horizon);
            if (bytes[cell] >= problem.Network.TypeOf(asset).Actions.Count)
                return null;
            plan[asset, yearsBefore + 1] = bytes[cell];
        }

        return plan;
    }
}
