namespace GridMaint.Solvers;

/// <summary>A radial distribution network. Immutable, so any number of runs may share it.</summary>
public sealed class Network
{
    // Per asset, for one unit of its quantity.
    private readonly double[] unitRates;

    /// <exception cref="ArgumentException">
    /// A name is repeated or unknown, a number is negative, or the sections are not a forest.
    /// </exception>
    public Network(IEnumerable<EquipmentType> types, IEnumerable<Section> sections, IEnumerable<Asset> assets)
    {
        Types = [.. types.Select(WithNoneFirst)];
        Sections = [.. sections];
        Assets = [.. assets];

        var typeIndex = IndexByName(Types.Select(type => type.Name));
        var sectionIndex = IndexByName(Sections.Select(section => section.Name));
        var sectionShare = SectionTree.InterruptedShares(Sections, sectionIndex);
        for (var index = 0; index < Sections.Count; index++)
            BaseFec += NonNegative(Sections[index].BaseFailureRate, Sections[index].Name) * sectionShare[index];

        TypeIndex = new int[Assets.Count];
        Quantity = new double[Assets.Count];
        unitRates = new double[Assets.Count];
        CustomerShare = new double[Assets.Count];
        InitialFec = new double[Assets.Count];
        InitialCorrectiveCost = new double[Assets.Count];
        for (var index = 0; index < Assets.Count; index++)
        {
            var asset = Assets[index];
            TypeIndex[index] = typeIndex.GetValueOrDefault(asset.Type, -1);
            var section = sectionIndex.GetValueOrDefault(asset.Section, -1);
            if (TypeIndex[index] < 0 || section < 0)
                throw new ArgumentException($"Asset '{asset.Id}' names an unknown type or section.", nameof(assets));
            Quantity[index] = TypeOf(index).Per is null ? 1 : NonNegative(asset.Quantity, asset.Id);
            unitRates[index] = NonNegative(asset.FailureRate ?? TypeOf(index).FailureRate, asset.Id);
            var rate = InitialRate(index);
            CustomerShare[index] = sectionShare[section];
            InitialFec[index] = rate * sectionShare[section];
            InitialCorrectiveCost[index] = rate * TypeOf(index).CorrectiveCost;
        }
    }

    /// <summary>The types, each with <c>none</c> as its first action.</summary>
    public IReadOnlyList<EquipmentType> Types { get; }

    public IReadOnlyList<Section> Sections { get; }

    public IReadOnlyList<Asset> Assets { get; }

    /// <summary>The part of FEC that comes from the sections' base rates, which no plan changes.</summary>
    internal double BaseFec { get; }

    internal int[] TypeIndex { get; }

    /// <summary>Per asset, the factor on its type's action costs.</summary>
    internal double[] Quantity { get; }

    /// <summary>Per asset, N(s) / N(total) of Eq. 1.</summary>
    internal double[] CustomerShare { get; }

    /// <summary>Per asset, what it adds to FEC in year 0.</summary>
    internal double[] InitialFec { get; }

    /// <summary>Per asset, the expected cost of its failures in year 0.</summary>
    internal double[] InitialCorrectiveCost { get; }

    /// <summary>The type of the asset at this position in <see cref="Assets"/>.</summary>
    public EquipmentType TypeOf(int asset) => Types[TypeIndex[asset]];

    /// <summary>An asset's failures in year 0, were every failure rate multiplied by a factor.</summary>
    internal double InitialRate(int asset, double factor = 1) => Quantity[asset] * (factor * unitRates[asset]);

    private static Dictionary<string, int> IndexByName(IEnumerable<string> names)
    {
        var indexOf = new Dictionary<string, int>();
        foreach (var name in names)
            indexOf.Add(name, indexOf.Count);
        return indexOf;
    }

    private static EquipmentType WithNoneFirst(EquipmentType type)
    {
        var idle = type.Actions.Where(action => action.Name == MaintenanceAction.None).ToList();
        if (idle.Count != 1 || type.Actions.Count > byte.MaxValue)
        {
            var rule = $"one action called 'none', and at most {byte.MaxValue} in all";
            throw new ArgumentException($"Type '{type.Name}' needs {rule}.");
        }

        NonNegative(type.CorrectiveCost, type.Name);
        foreach (var action in type.Actions)
        {
            NonNegative(action.Cost, type.Name);
            NonNegative(action.Multiplier, type.Name);
        }

        var work = type.Actions.Where(action => action.Name != MaintenanceAction.None);
        return type with { Actions = [.. idle, .. work] };
    }

    private static double NonNegative(double value, string owner) => double.IsFinite(value) && value >= 0
        ? value
        : throw new ArgumentException($"'{owner}' has a negative or non-finite number.");
}
