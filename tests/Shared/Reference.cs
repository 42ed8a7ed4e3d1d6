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
    public static bool KeepsLimits(Problem problem, double[] fec)
    {
        for (var year = 1; year < fec.Length; year++)
        {
            if (!(fec[year] <= problem.FecLimits[year - 1] + 1e-9))
                return false;
        }

        return true;
    }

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
            var least = double.PositiveInfinity;
            foreach (var choice in choices[asset])
                least = Math.Min(least, choice.Cost + Cheapest(asset + 1, Add(fec, choice.Fec)));
            return least;
        }
    }

    /// <summary>
    /// The least cost of a feasible plan once any one asset may change its schedule, and so may all that add no FEC.
    /// That is the optimum if at most one asset adds FEC. It takes any horizon, and rounds no rate.
    /// </summary>
    public static double CheapestNeighbour(Problem problem, Plan plan)
    {
        var (cost, fec) = Price(problem, plan);
        var sharedSaving = 0.0;
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            var own = PriceAsset(problem, asset, year => plan[asset, year]);
            var others = fec.Zip(own.Fec, (all, part) => all - part).ToArray();
            var saving = own.Cost - CheapestSchedule(problem, asset, others);
            if (own.Fec[0] == 0)
                cost -= saving;
            else
                sharedSaving = Math.Max(sharedSaving, saving);
        }

        return cost - sharedSaving;
    }

    public static (double Cost, double[] Fec)[] EverySchedule(Problem problem, int asset)
    {
        var actions = problem.Network.TypeOf(asset).Actions.Count;
        var codes = Enumerable.Range(0, (int)Math.Pow(actions, problem.Horizon));
        return [.. codes.Select(code => PriceAsset(problem, asset, year => Digit(code, year - 1)))];

        int Digit(int code, int place) => code / (int)Math.Pow(actions, place) % actions;
    }

    /// <summary>A dynamic programme that keeps each rate and cost so far, unless another is lower in both.</summary>
    private static double CheapestSchedule(Problem problem, int index, double[] othersFec)
    {
        var (type, quantity, firstRate, share) = Describe(problem.Network, index);
        List<(double Rate, double Cost)> front = [(firstRate, 0)];
        for (var year = 1; year <= problem.Horizon; year++)
        {
            var discount = Discount(problem, year);
            var room = problem.FecLimits[year - 1] + 1e-9 - othersFec[year];
            var reached =
                from state in front
                from action in type.Actions
                let rate = state.Rate * action.Multiplier
                where share == 0 || rate * share <= room
                select (rate, state.Cost + (discount * ((quantity * action.Cost) + (rate * type.CorrectiveCost))));
            front = Undominated([.. reached]);
        }

        return front.Count > 0 ? front[^1].Cost : double.PositiveInfinity;
    }

    private static List<(double Rate, double Cost)> Undominated((double Rate, double Cost)[] states)
    {
        Array.Sort(Array.ConvertAll(states, state => state.Rate), states);
        List<(double Rate, double Cost)> front = [];
        foreach (var state in states)
        {
            if (front.Count == 0 || state.Cost < front[^1].Cost)
                front.Add(state);
        }

        return front;
    }

    private static (EquipmentType Type, double Quantity, double Rate, double Share) Describe(Network network, int index)
    {
        var asset = network.Assets[index];
        var type = network.Types.Single(type => type.Name == asset.Type);
        var quantity = type.Per is null ? 1 : asset.Quantity;
        return (type, quantity, quantity * (asset.FailureRate ?? type.FailureRate), Share(network, asset.Section));
    }

    private static double Discount(Problem problem, int year) =>
        Math.Pow(1 + problem.InterestRate, problem.Discounting == Discounting.EndOfYear ? -year : 1 - year);

    private static (double Cost, double[] Fec) PriceAsset(Problem problem, int index, Func<int, int> actionIn)
    {
        var (type, quantity, rate, share) = Describe(problem.Network, index);
        var cost = 0.0;
        List<double> fec = [rate * share];
        for (var year = 1; year <= problem.Horizon; year++)
        {
            var action = type.Actions[actionIn(year)];
            rate *= action.Multiplier;
            var spent = (quantity * action.Cost) + (rate * type.CorrectiveCost);
            cost += spent * Discount(problem, year);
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

    private static double[] Add(double[] first, double[] second)
    {
        var sum = new double[first.Length];
        for (var index = 0; index < sum.Length; index++)
            sum[index] = first[index] + second[index];
        return sum;
    }
}
