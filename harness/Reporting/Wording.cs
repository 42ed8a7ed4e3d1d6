using System.Globalization;
using GridMaint.Experiments;
using GridMaint.Statistics;

namespace GridMaint.Reporting;

/// <summary>Labels and numbers in English or in Brazilian Portuguese. Each phrase is written in both where it is used.</summary>
internal sealed class Wording(bool isPortuguese)
{
    public static readonly Wording English = new(isPortuguese: false);

    // Built by hand, because a machine may have no culture data.
    private readonly NumberFormatInfo numbers = new() { NumberDecimalSeparator = isPortuguese ? "," : ".", NumberGroupSeparator = isPortuguese ? "." : "," };

    public string this[string english, string portuguese] => isPortuguese ? portuguese : english;

    public string Number(double value, string format) => value.ToString(format, numbers);

    /// <summary>Four decimals, truncated as in the paper's Table 2.</summary>
    public string Cost(double cost) => Number(Comparison.Truncate(cost, 4), cost < 1e15 ? "0.0000" : "0.0000E+0");

    public string Show(Scenario scenario, Axis axis) => axis.Show(scenario[axis], numbers);

    public string Rate(double rate) => $"{Number(rate * 100, "0.##########")}%";

    public string Describe(Scenario scenario) => scenario.Describe(scenario.Network.Name, this[", ", "; "], numbers);

    public string PresentCost(Manifest manifest) => $"{this["Present cost", "Custo presente"]} ({manifest.CostUnit ?? this["the network's cost unit", "unidade de custo da rede"]})";

    public string Reference(GapReference reference) => reference switch
    {
        GapReference.Optimum => this["the proven optimum", "o ótimo provado"],
        GapReference.Bound => this["the optimum or its lower bound", "o ótimo ou seu limite inferior"],
        _ => this["the best cost found", "o melhor custo encontrado"],
    };
}
