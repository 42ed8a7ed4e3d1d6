using CsCheck;

namespace GridMaint.Solvers.Tests;

/// <summary>Random problems small enough for brute force. Some actions are free, and some are worse than none.</summary>
internal static class Tiny
{
    private const double MostPlans = 20_000;

    public static Gen<Problem> Problems(int actions = 3, bool equalAssets = false, double? interest = null, double? limitShare = null) =>
        from types in Types(actions)
        from sections in Sections()
        from horizon in Gen.Int[1, 4]
        let mostAssets = (int)Math.Min(8, Math.Log(MostPlans, Math.Pow(actions, horizon)))
        from assets in Gen.Select(Gen.OneOf(sections), Gen.OneOf(types), Between(0, 0.2)).Array[Math.Min(2, mostAssets), mostAssets]
        from rate in Between(0, 0.3)
        from share in Between(0, 1.1)
        from discounting in Gen.Enum<Discounting>()
        let network = new Network(types, sections, assets.Select((asset, index) => equalAssets
            ? new Asset($"a{index}", sections[0].Name, asset.Item2.Name)
            : new Asset($"a{index}", asset.Item1.Name, asset.Item2.Name, asset.Item3)))
        select new Problem(network, horizon, SyntheticNetwork.Limited(network, horizon, limitShare ?? share).FecLimit, interest ?? rate, discounting);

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

    private static Gen<double> Between(double least, double most) => Gen.Int[0, 40].Select(step => least + ((most - least) * step / 40));

    private static Gen<EquipmentType[]> Types(int actions) =>
        Gen.Select(Between(0, 8), Between(0.01, 0.2), Between(1, 1.6), Gen.Select(Between(0, 3), Between(0.4, 1.2)).Array[actions - 1]).Array[1, 3]
            .Select(types => types.Select((type, index) => new EquipmentType($"t{index}", type.Item1, type.Item2,
            [
                new(MaintenanceAction.None, 0, type.Item3),
                .. type.Item4.Select((action, level) => new MaintenanceAction($"level{level}", action.Item1, action.Item2)),
            ])).ToArray());

    private static Gen<Section[]> Sections() =>
        Gen.Select(Gen.Int[0, 11], Gen.Int[1, 300], Between(0, 0.02)).Array[1, 4].Select(sections => sections.Select((section, index) =>
            new Section($"s{index}", section.Item1 % (index + 1) is var parent && parent < index ? $"s{parent}" : null, section.Item2, section.Item3)).ToArray());
}
