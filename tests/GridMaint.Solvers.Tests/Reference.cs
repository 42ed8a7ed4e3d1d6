namespace GridMaint.Solvers.Tests;

/// <summary>The paper's equations written the slow way, from a network's public parts alone.</summary>
internal static class Reference
{
    public static (double Cost, double[] Fec) Price(Problem problem, Plan plan)
    {
        var (cost, fec) = (0.0, BaseFec(problem));
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            var part = PriceAsset(problem, asset, year => plan[asset, year]);
            (cost, fec) = (cost + part.Cost, Add(fec, part.Fec));
        }

        return (cost, fec);
    }

    /// <summary>The optimum, by trying every plan.</summary>
    public static double BruteForce(Problem problem)
    {
        var choices = problem.Network.Assets.Select((_, asset) =>
        {
            var actions = problem.Network.TypeOf(asset).Actions.Count;
            return Enumerable.Range(0, (int)Math.Pow(actions, problem.Horizon))
                .Select(code => PriceAsset(problem, asset, year => code / (int)Math.Pow(actions, year - 1) % actions)).ToArray();
        }).ToArray();

        double Cheapest(int asset, double[] fec) =>
            fec.Skip(1).Any(value => value > problem.FecLimit + 1e-9) ? double.PositiveInfinity
            : asset == choices.Length ? 0
            : choices[asset].Min(choice => choice.Cost + Cheapest(asset + 1, Add(fec, choice.Fec)));
        return Cheapest(0, BaseFec(problem));
    }

    private static (double Cost, double[] Fec) PriceAsset(Problem problem, int index, Func<int, int> actionIn)
    {
        var asset = problem.Network.Assets[index];
        var type = problem.Network.Types.Single(type => type.Name == asset.Type);
        var (rate, share, cost) = (asset.FailureRate ?? type.FailureRate, Share(problem.Network, asset.Section), 0.0);
        List<double> fec = [rate * share];
        for (var year = 1; year <= problem.Horizon; year++)
        {
            var action = type.Actions[actionIn(year)];
            rate *= action.Multiplier;
            cost += (action.Cost + (rate * type.CorrectiveCost)) / Math.Pow(1 + problem.InterestRate, problem.Discounting == Discounting.EndOfYear ? year : year - 1);
            fec.Add(rate * share);
        }

        return (cost, [.. fec]);
    }

    private static double[] BaseFec(Problem problem) =>
        [.. Enumerable.Repeat(problem.Network.Sections.Sum(section => section.BaseFailureRate * Share(problem.Network, section.Name)), problem.Horizon + 1)];

    private static double Share(Network network, string name) =>
        network.Sections.Sum(section =>
            section.Name == name ? (double)section.Customers / network.Sections.Sum(any => any.Customers)
            : section.Parent == name ? Share(network, section.Name)
            : 0);

    private static double[] Add(double[] first, double[] second) => [.. first.Zip(second, (a, b) => a + b)];
}
