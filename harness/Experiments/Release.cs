namespace GridMaint.Experiments;

/// <summary>
/// A version of GridMaint, with the rules in which it differs from others. A results folder is checked by those of
/// the release that wrote it, so a change to any figure, row or column of a CSV file needs a rule here.
/// </summary>
internal sealed record Release(Version Version)
{
    public static Release This { get; } = new(Version.Parse(Resources.Version.Split('+', '-')[0]));

    public bool HasFriedmanTest => Version >= new Version(1, 3);

    /// <summary>Earlier ones took the Mann-Whitney test against a deterministic solver too.</summary>
    public bool HasSignTest => Version >= new Version(1, 4);

    /// <summary>Earlier ones measured a scenario with no bound from its best cost.</summary>
    public bool HasOneGapReference => Version >= new Version(1, 5);

    /// <summary>Earlier ones tested and counted a claim without regard to which scenarios are published.</summary>
    public bool KeepsPublishedApart => Version >= new Version(1, 5);

    /// <summary>Null unless a later release has added columns to the file.</summary>
    public string? LastColumnOf(string file) => file switch
    {
        "winners.csv" when Version < new Version(1, 3) => "same_winner_held_out",
        "claims.csv" when Version < new Version(1, 3) => "wilcoxon_p",
        "claims.csv" when Version < new Version(1, 5) => "published_second_lower",
        _ => null,
    };
}
