namespace GridMaint.Files;

/// <summary>Where one experiment's output goes.</summary>
internal sealed record OutputFolders(string Root, string Experiment)
{
    public string Results => Path.Combine(Root, "results", Experiment);

    public string Plots => Path.Combine(Root, "plots", Experiment);

    public string Store => Path.Combine(Results, "store");
}
