namespace GridMaint.Solvers.Bps;

/// <summary>The options that the skeleton reads, whichever moves it is given.</summary>
internal interface IBpsSettings
{
    double SearchSteps { get; }

    int SearchStall { get; }

    double InitialTemperature { get; }

    double CoolingRate { get; }

    double AcceptanceThreshold { get; }

    AnnealingValue AnnealingValue { get; }

    double AnnealingSteps { get; }

    double AnnealingRefusals { get; }

    double AnnealingStall { get; }
}
