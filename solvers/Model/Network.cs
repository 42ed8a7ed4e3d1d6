namespace GridMaint.Solvers;

/// <summary>A radial distribution network. Immutable, so any number of runs may share it.</summary>
public sealed class Network
{
    /// <exception cref="ArgumentException">A name is repeated or unknown, a number is negative, or the sections are not a forest.</exception>
    public Network(IEnumerable<EquipmentType> types, IEnumerable<Section> sections, IEnumerable<Asset> assets)
    {
        Types = [.. types.Select(WithNoneFirst)];
        Sections = [.. sections];
        Assets = [.. assets];

        var typeIndex = Types.Index().ToDictionary(type => type.Item.Name, type => type.Index);
        var sectionIndex = Sections.Index().ToDictionary(section => section.Item.Name, section => section.Index);
        var sectionShare = SectionTree.InterruptedShares(Sections, sectionIndex);
        BaseFec = Sections.Select((section, index) => NonNegative(section.BaseFailureRate, section.Name) * sectionShare[index]).Sum();

        TypeIndex = new int[Assets.Count];
        Quantity = new double[Assets.Count];
        CustomerShare = new double[Assets.Count];
        InitialFec = new double[Assets.Count];
        InitialCorrectiveCost = new double[Assets.Count];
        foreach (var (index, asset) in Assets.Index())
        {
            if (!typeIndex.TryGetValue(asset.Type, out TypeIndex[index]) || !sectionIndex.TryGetValue(asset.Section, out var section))
                throw new ArgumentException($"Asset '{asset.Id}' names an unknown type or section.", nameof(assets));
            Quantity[index] = TypeOf(index).Per is null ? 1 : NonNegative(asset.Quantity, asset.Id);
            var rate = Quantity[index] * NonNegative(asset.FailureRate ?? TypeOf(index).FailureRate, asset.Id);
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

    private static EquipmentType WithNoneFirst(EquipmentType type)
    {
        if (type.Actions.Count(action => action.Name == MaintenanceAction.None) != 1 || type.Actions.Count > byte.MaxValue)
            throw new ArgumentException($"Type '{type.Name}' needs one action called 'none', and at most {byte.MaxValue} in all.");
        foreach (var number in type.Actions.SelectMany(action => new[] { action.Cost, action.Multiplier }).Append(type.CorrectiveCost))
            NonNegative(number, type.Name);
        return type with { Actions = [.. type.Actions.OrderBy(action => action.Name != MaintenanceAction.None)] };
    }

    private static double NonNegative(double value, string owner) =>
        double.IsFinite(value) && value >= 0 ? value : throw new ArgumentException($"'{owner}' has a negative or non-finite number.");
}
