using GridMaint.Solvers;

namespace GridMaint.Testing;

/// <summary>The paper's equations written the slow way, from a network's public parts alone.</summary>
internal static class Reference
{
    /// <summary>A plan's present cost, and its FEC in each year from 0.</summary>
    public static (double Cost, double[] Fec) Price(Problem problem, Plan plan)
    {
        var cost = 0.0;
        var fec = BaseFec(problem);
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            var part = PriceAsset(problem, asset, year => plan[asset, year]);
            cost += part.Cost;
            fec = Add(fec, part.Fec);
        }

        return (cost, fec);
    }

    /// <summary>Whether FEC, listed from year 0, keeps each year's limit.</summary>
    public static bool KeepsLimits(Problem problem, double[] fec) =>
        Enumerable.Range(1, problem.Horizon).All(year => fec[year] <= problem.FecLimits[year - 1] + 1e-9);

    /// <summary>The optimum, by trying every plan.</summary>
    public static double BruteForce(Problem problem)
    {
        var choices = problem.Network.Assets.Select((_, asset) => EverySchedule(problem, asset)).ToArray();
        return Cheapest(0, BaseFec(problem));

        double Cheapest(int asset, double[] fec)
        {
            if (!KeepsLimits(problem, fec))
                return double.PositiveInfinity;
            if (asset == choices.Length)
                return 0;
            return choices[asset].Min(choice => choice.Cost + Cheapest(asset + 1, Add(fec, choice.Fec)));
        }
    }

    public static (double Cost, double[] Fec)[] EverySchedule(Problem problem, int asset)
    {
        var actions = problem.Network.TypeOf(asset).Actions.Count;
        var codes = Enumerable.Range(0, (int)Math.Pow(actions, problem.Horizon));
        return [.. codes.Select(code => PriceAsset(problem, asset, year => Digit(code, year - 1)))];

        int Digit(int code, int place) => code / (int)Math.Pow(actions, place) % actions;
    }

    private static (double Cost, double[] Fec) PriceAsset(Problem problem, int index, Func<int, int> actionIn)
    {
        var asset = problem.Network.Assets[index];
        var type = problem.Network.Types.Single(type => type.Name == asset.Type);
        var quantity = type.Per is null ? 1 : asset.Quantity;
        var rate = quantity * (asset.FailureRate ?? type.FailureRate);
        var share = Share(problem.Network, asset.Section);
        var cost = 0.0;
        List<double> fec = [rate * share];
        for (var year = 1; year <= problem.Horizon; year++)
        {
            var action = type.Actions[actionIn(year)];
            rate *= action.Multiplier;
            var spent = (quantity * action.Cost) + (rate * type.CorrectiveCost);
            var yearsAway = problem.Discounting == Discounting.EndOfYear ? year : year - 1;
            cost += spent / Math.Pow(1 + problem.InterestRate, yearsAway);
            fec.Add(rate * share);
        }

        return (cost, [.. fec]);
    }

    private static double[] BaseFec(Problem problem)
    {
        var network = problem.Network;
        var fec = network.Sections.Sum(section => section.BaseFailureRate * Share(network, section.Name));
        return [.. Enumerable.Repeat(fec, problem.Horizon + 1)];
    }

    private static double Share(Network network, string name)
    {
        var own = network.Sections.Single(section => section.Name == name).Customers;
        var children = network.Sections.Where(section => section.Parent == name);
        var downstream = children.Sum(child => Share(network, child.Name));
        return ((double)own / network.Sections.Sum(section => section.Customers)) + downstream;
    }

    private static double[] Add(double[] first, double[] second) => [.. first.Zip(second, (a, b) => a + b)];
}
