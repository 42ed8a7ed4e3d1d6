namespace GridMaint.Solvers.Agh;

/// <summary>Which action the plain AGH adds next to a plan that is over the limit.</summary>
public enum Repair
{
    /// <summary>The next in the cost-benefit order of Eq. 9 and 10.</summary>
    Cb,

    /// <summary>The one that removes most FEC, summed over all years, for its net present cost.</summary>
    Horizon,

    /// <summary>The one that removes most FEC in the first year over the limit, for its net present cost.</summary>
    Year,

    /// <summary>Any that lowers FEC in the first year over the limit, with equal chances.</summary>
    Random,
}
