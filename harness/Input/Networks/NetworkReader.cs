using GridMaint.Experiments;
using GridMaint.Input.Tables;
using GridMaint.Input.Workbooks;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal static class NetworkReader
{
    /// <summary>Reads a network named on the command line.</summary>
    /// <exception cref="InputException">With every problem found in it.</exception>
    public static NamedNetwork Read(string written, Action<string>? onWarning = null)
    {
        var problems = new ProblemList(onWarning);
        var path = Locate(new TextValue("network", written, new Location("NETWORK"), problems));
        problems.ThrowIfAny();
        var source = new NetworkSource(path!, new Dictionary<string, string>());
        var network = Read(source.DefaultName, source, problems);
        problems.ThrowIfAny();
        return network!;
    }

    /// <summary>Whether a command's argument names a network, and so no manifest.</summary>
    public static bool Exists(string written) =>
        Directory.Exists(UserPath.Resolve("", written))
        || Workbook.IsSpreadsheet(written)
        || Shipped.Network(written) is not null;

    /// <summary>Finds a network by its path, or else among those that ship with the tool.</summary>
    public static string? Locate(TextValue written)
    {
        if (written.Path() is not { } path)
            return null;
        if (Directory.Exists(path) || (File.Exists(path) && Workbook.IsSpreadsheet(path)))
            return path;
        if (Shipped.Network(written.Text) is { } shipped)
            return shipped;

        var remedy = Names.Nearest(written.Text, Shipped.NetworkNames, maxEdits: 2) is { } nearest
            ? $"Did you mean {Names.Quote(nearest)}?"
            : "Name the folder that holds types.csv, actions.csv, sections.csv and equipment.csv, or a workbook.";
        written.Refuse($"There is no network {(Workbook.IsSpreadsheet(path) ? "workbook" : "folder")} {path}.", remedy);
        return null;
    }

    /// <summary>Whether plans over this horizon are within the size limit.</summary>
    public static bool CheckSize(int assets, int horizon, Location where, ProblemList problems)
    {
        if ((long)assets * horizon <= Limits.PlanCells)
            return true;
        var cause = $"{assets:N0} assets over {horizon} years are over the limit of {Limits.PlanCells:N0} asset-years.";
        problems.Add(where, cause, "Shorten the horizon or split the network.");
        return false;
    }

    public static NamedNetwork? Read(string name, NetworkSource source, ProblemList problems)
    {
        var problemsBefore = problems.Count;
        using var tables = new NetworkTables(source, problems);
        var sectionReader = tables.Sections is null ? null : new SectionReader(tables.Sections);
        var assetReader = tables.Equipment is null ? null : new AssetReader(tables.Equipment);

        var types = ReadCatalogue(tables, problems);
        var sections = sectionReader?.Read();
        var problemsBeforeAssets = problems.Count;
        var assets = assetReader?.Read(types, sections);
        if (sections is not null && assets is not null && problems.Count == problemsBeforeAssets)
            new SectionSums([.. sections.Values], sectionReader!.SectionNames, problems).Check(assets);
        if (problems.Count > problemsBefore)
            return null;

        // Without quantities a unit changes nothing, so it must not change the key of the stored runs either.
        List<EquipmentType> catalogue = [.. types!.Values];
        if (!assetReader!.Quantities.IsPresent)
            catalogue = catalogue.ConvertAll(type => type with { Per = null });
        foreach (var table in tables.Opened)
            WarnOfUnusedLengths(table, catalogue);
        return new NamedNetwork(name, new Network(catalogue, sections!.Values, assets!), tables.Files);
    }

    private static Dictionary<string, EquipmentType>? ReadCatalogue(NetworkTables tables, ProblemList problems)
    {
        if (tables.Types is null)
            return null;
        var typeReader = new TypeReader(tables.Types);
        if (tables.Actions is null)
            return typeReader.Read();

        var actionReader = new ActionReader(tables.Actions);
        var costUnits = new CostUnits(typeReader.Costs, actionReader.Costs, problems);
        costUnits.Align();
        var types = typeReader.Read();
        if (types is not null)
            actionReader.AddTo(types, typeReader.TypeNames);
        costUnits.CheckCurrencies();
        return types;
    }

    /// <summary>A heading such as "cost (R$/km)" does not by itself multiply anything by a length.</summary>
    private static void WarnOfUnusedLengths(Table table, List<EquipmentType> types)
    {
        foreach (var column in table.Layout.Columns)
        {
            if (column.Measure == Measure.Amount || table.Layout.UnitOf(column).Length is not { } length)
                continue;
            var canBeScaled = column.Name is "failure_rate" or "cost";
            if (canBeScaled && types.Exists(type => Unit.LengthOf(type.Per ?? "") == length))
                continue;
            table.Problems.Warn(
                table.HeaderRow,
                $"The {column.Name} is said to be per {length}, but no length multiplies it.",
                "Only the failure_rate and cost of a type with a 'per' are multiplied, by each asset's 'quantity'.");
        }
    }
}
