using CsCheck;

namespace GridMaint.Solvers.Tests;

/// <summary>Random problems small enough for brute force. Some actions are free, and some worse than none.</summary>
internal static class Tiny
{
    private const double MostPlans = 20_000;

    public static Gen<Problem> Problems(
        int actions = 3, bool equalAssets = false, double? interest = null, double? limitShare = null) =>
        from types in Types(actions)
        from sections in Sections()
        from horizon in Gen.Int[1, 4]
        let mostAssets = (int)Math.Min(8, Math.Log(MostPlans, Math.Pow(actions, horizon)))
        from assets in Assets(types, sections, equalAssets).Array[Math.Min(2, mostAssets), mostAssets]
        from rate in Between(0, 0.3)
        from share in Between(0, 1.1)
        from discounting in Gen.Enum<Discounting>()
        let network = new Network(types, sections, assets.Select((asset, index) => asset with { Id = $"a{index}" }))
        let limit = SyntheticNetwork.Limited(network, horizon, limitShare ?? share).FecLimit
        select new Problem(network, horizon, limit, interest ?? rate, discounting);

    /// <summary>Measures every other type by the km, and draws quantities and a new limit.</summary>
    public static Gen<Problem> WithQuantities(this Gen<Problem> problems) =>
        from problem in problems
        let plain = problem.Network
        from quantities in Between(0, 4).Array[plain.Assets.Count]
        from share in Between(0, 1.1)
        let types = plain.Types.Select((type, index) => type with { Per = index % 2 == 0 ? "km" : null })
        let assets = plain.Assets.Select((asset, index) => asset with { Quantity = quantities[index] })
        let network = new Network(types, plain.Sections, assets)
        let limit = SyntheticNetwork.Limited(network, problem.Horizon, share).FecLimit
        select new Problem(network, problem.Horizon, limit, problem.InterestRate, problem.Discounting);

    /// <summary>Draws each year's limit, from its lowest reachable FEC to beyond its no-maintenance FEC.</summary>
    public static Gen<Problem> WithYearlyLimits(this Gen<Problem> problems) =>
        from problem in problems
        from shares in Between(0, 1.1).Array[problem.Horizon]
        let idle = problem.Evaluate(new Plan(problem.AssetCount, problem.Horizon)).Fec
        let limits = problem.LowestFecByYear.Select((low, year) => low + (shares[year] * (idle[year + 1] - low)))
        select new Problem(problem.Network, [.. limits], problem.InterestRate, problem.Discounting);

    public static Plan RandomPlan(Problem problem, Random random)
    {
        var plan = new Plan(problem.Network.Assets.Count, problem.Horizon);
        for (var asset = 0; asset < plan.AssetCount; asset++)
        {
            for (var year = 1; year <= plan.Horizon; year++)
                plan[asset, year] = random.Next(problem.Network.TypeOf(asset).Actions.Count);
        }

        return plan;
    }

    private static Gen<double> Between(double least, double most) =>
        Gen.Int[0, 40].Select(step => least + ((most - least) * step / 40));

    private static Gen<Asset> Assets(EquipmentType[] types, Section[] sections, bool areEqual) =>
        Gen.Select(Gen.OneOf(sections), Gen.OneOf(types), Between(0, 0.2), (section, type, rate) =>
            areEqual ? new Asset("", sections[0].Name, type.Name) : new Asset("", section.Name, type.Name, rate));

    private static Gen<EquipmentType[]> Types(int actions)
    {
        var work = Gen.Select(Between(0, 3), Between(0.4, 1.2), Action);
        var types = Gen.Select(Between(0, 8), Between(0.01, 0.2), Between(1, 1.6), work.Array[actions - 1], Type);
        return types.Array[1, 3].Select(all => all.Select((type, index) => type with { Name = $"t{index}" }).ToArray());
    }

    private static MaintenanceAction Action(double cost, double multiplier) => new("", cost, multiplier);

    private static EquipmentType Type(double corrective, double rate, double ageing, MaintenanceAction[] work)
    {
        var named = work.Select((action, level) => action with { Name = $"level{level}" });
        return new("", corrective, rate, [new(MaintenanceAction.None, 0, ageing), .. named]);
    }

    private static Gen<Section[]> Sections() =>
        Gen.Select(Gen.Int[0, 11], Gen.Int[1, 300], Between(0, 0.02)).Array[1, 4]
            .Select(draws => draws.Select(Section).ToArray());

    private static Section Section((int Parent, int Customers, double Rate) draw, int index)
    {
        var parent = draw.Parent % (index + 1);
        return new($"s{index}", parent < index ? $"s{parent}" : null, draw.Customers, draw.Rate);
    }
}
