using GridMaint.Experiments;
using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal static class NetworkReader
{
    /// <summary>Reads a network named on the command line.</summary>
    /// <exception cref="InputException">With every problem found in it.</exception>
    public static NamedNetwork Read(string written, ProblemList? problems = null)
    {
        problems ??= new ProblemList();
        var network = Read(new TextValue("network", written, new Location("NETWORK"), problems), problems);
        problems.ThrowIfAny();
        return network!;
    }

    /// <summary>Finds a network and reads it under its own name, with none of its tables replaced.</summary>
    public static NamedNetwork? Read(TextValue written, ProblemList problems)
    {
        if (Locate(written) is not { } path)
            return null;
        var source = new NetworkSource(path, new Dictionary<string, string>());
        return Read(source.DefaultName, source, problems);
    }

    /// <summary>Whether a command's argument names a network, and so no manifest.</summary>
    public static bool Exists(string written) =>
        Directory.Exists(UserPath.Resolve("", written))
        || TableFile.IsWorkbook(written)
        || Shipped.Network(written) is not null;

    /// <summary>Finds a network by its path, or else among those that ship with the tool.</summary>
    public static string? Locate(TextValue written)
    {
        if (written.Path() is not { } path)
            return null;
        if (Directory.Exists(path) || (File.Exists(path) && TableFile.IsWorkbook(path)))
            return path;
        if (Shipped.Network(written.Text) is { } shipped)
            return shipped;

        var remedy = Names.Nearest(written.Text, Shipped.NetworkNames, maxEdits: 2) is { } nearest
            ? $"Did you mean {Names.Quote(nearest)}?"
            : "Name the folder that holds types.csv, actions.csv, sections.csv and equipment.csv, or a workbook.";
        written.Refuse($"There is no network {(TableFile.IsWorkbook(path) ? "workbook" : "folder")} {path}.", remedy);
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
        TableSchema[] schemas = [TypeReader.Schema, ActionReader.Schema, SectionReader.Schema, AssetReader.Schema];
        var tables = source.Open(schemas, problems);
        var typeReader = tables[0] is { } typeTable ? new TypeReader(typeTable) : null;
        var actionReader = tables[1] is { } actionTable ? new ActionReader(actionTable) : null;
        var sectionReader = tables[2] is { } sectionTable ? new SectionReader(sectionTable) : null;
        var assetReader = tables[3] is { } assetTable ? new AssetReader(assetTable) : null;

        if (typeReader is not null && actionReader is not null)
            new CostUnits(problems).Align(typeReader.Costs, actionReader.Costs);
        var types = typeReader?.Read();
        if (types is not null)
            actionReader?.AddTo(types, typeReader!.TypeNames);
        var sections = sectionReader?.Read(hasEquipment: section => assetReader?.HasAssetIn(section) ?? true);
        var assets = assetReader?.Read(types, sections);
        if (problems.Count > problemsBefore)
            return null;

        // Without quantities a unit changes nothing, so it must not change the key of the stored runs either.
        List<EquipmentType> catalogue = [.. types!.Values];
        if (!assetReader!.HasQuantities)
            catalogue = catalogue.ConvertAll(type => type with { Per = null });
        QuantityReader.CompareUnits(typeReader!.Rates, catalogue);
        QuantityReader.CompareUnits(typeReader.Costs, []);
        QuantityReader.CompareUnits(actionReader!.Costs, catalogue);
        SumRows.WarnOfSections(sections!.Values, assets!, sectionReader!.SectionNames);
        var files = tables.Select(table => table!.File).Distinct();
        return new NamedNetwork(name, new Network(catalogue, sections.Values, assets!), [.. files]);
    }
}
